package org.tactusrti.routing.credit;

/**
 * A federate's report of how it keeps up. Amounts are the weights of messages.
 *
 * @param received all that has arrived
 * @param behind much waits that the federate could take
 * @param full the limit on what may wait, if that is exceeded; otherwise 0
 * @param stalled the federate waits for credit itself, and takes no callback meanwhile
 * @param taken what it has taken since the last report
 * @param eased what it has taken shortened its queue, and did not just pass through
 * @param excess by how much the limit is exceeded
 */
public record BacklogReport(
    long received,
    boolean behind,
    long full,
    boolean stalled,
    long taken,
    boolean eased,
    long excess) {}
