/** Federation management in the FedExec: members, the object model and synchronization points. */
@NullMarked
package org.tactusrti.fedexec.federation;

import org.jspecify.annotations.NullMarked;
