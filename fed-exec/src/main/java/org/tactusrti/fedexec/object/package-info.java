/**
 * Object management in the FedExec: instance names, transportation types, and the routing of
 * messages.
 */
@NullMarked
package org.tactusrti.fedexec.object;

import org.jspecify.annotations.NullMarked;
