/**
 * The daemon: the directory of federations, and the FedExec processes or threads behind it. {@link
 * RtiExec} is the supported way to start one inside a program or a test.
 */
@NullMarked
package org.tactusrti.rtiexec;

import org.jspecify.annotations.NullMarked;
