/**
 * Direct links: which messages take them, and how those keep their order against what comes through
 * the FedExec. It stands between a member's channel and its link to the FedExec.
 */
@NullMarked
package org.tactusrti.lrccore.link;

import org.jspecify.annotations.NullMarked;
