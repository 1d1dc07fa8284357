/**
 * What a GALT algorithm implements, and the values it works with. An algorithm needs this package
 * and nothing else of Tactus.
 */
@NullMarked
package org.tactusrti.time.galt;

import org.jspecify.annotations.NullMarked;
