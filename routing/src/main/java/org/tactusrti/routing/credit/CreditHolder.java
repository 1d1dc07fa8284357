package org.tactusrti.routing.credit;

/** The federate behind a {@link CreditAccount}. */
public interface CreditHolder {
  String name();

  /** Its name as a message or a log line shows it. */
  String quotedName();

  /** Whether what it sends is left unread for now, its reports included. */
  boolean isPaused();

  /**
   * Tells it how much it may have sent in all.
   *
   * @param stalledUpTo how far it may go if it can take no callback until it has sent
   * @param refusal why it is not to wait for more; empty if it is to wait
   */
  void credit(long upTo, long stalledUpTo, String refusal);

  void evict(String reason);
}
