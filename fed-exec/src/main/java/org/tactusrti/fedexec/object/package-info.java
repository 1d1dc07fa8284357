/**
 * Object management in the FedExec: instances, their names, discovery, and the routing of messages.
 */
@NullMarked
package org.tactusrti.fedexec.object;

import org.jspecify.annotations.NullMarked;
