/**
 * Saving and restoring: their protocols, the file's format, and building a second state from a
 * save. The rest of the FedExec sees only {@link SaveRestoreService}.
 */
@NullMarked
package org.tactusrti.fedexec.save;

import org.jspecify.annotations.NullMarked;
