/**
 * Federation save and restore (clause 4). The stored saves beside these tests are never written
 * anew.
 */
@NullMarked
package org.tactusrti.conformance.save;

import org.jspecify.annotations.NullMarked;
