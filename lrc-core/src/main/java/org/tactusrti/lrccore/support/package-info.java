/**
 * Support services: names, handles and the object model, and a federate's switches and counts. A
 * look-up waits for the FedExec only before it fails, in case a joiner has just brought the name.
 */
@NullMarked
package org.tactusrti.lrccore.support;

import org.jspecify.annotations.NullMarked;
