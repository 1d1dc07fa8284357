/**
 * Where the protocol meets the services: frames are checked and decoded here, and replies and
 * notices are encoded.
 */
@NullMarked
package org.tactusrti.fedexec.edge;

import org.jspecify.annotations.NullMarked;
