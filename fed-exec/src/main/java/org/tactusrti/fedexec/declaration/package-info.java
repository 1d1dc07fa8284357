/** Declaration management in the FedExec: who publishes and who subscribes to what. */
@NullMarked
package org.tactusrti.fedexec.declaration;

import org.jspecify.annotations.NullMarked;
