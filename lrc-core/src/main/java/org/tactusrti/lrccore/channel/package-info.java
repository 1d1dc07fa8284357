/**
 * The core's connections to the daemon and the FedExec. This package encodes what the services
 * send, decodes notices, and holds requests, back-pressure and the memory budget.
 */
@NullMarked
package org.tactusrti.lrccore.channel;

import org.jspecify.annotations.NullMarked;
