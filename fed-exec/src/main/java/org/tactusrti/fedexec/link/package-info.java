/**
 * The FedExec's part in direct links: it introduces federates, leases routes to senders, and keeps
 * its own frames in order against the batches that they report.
 */
@NullMarked
package org.tactusrti.fedexec.link;

import org.jspecify.annotations.NullMarked;
