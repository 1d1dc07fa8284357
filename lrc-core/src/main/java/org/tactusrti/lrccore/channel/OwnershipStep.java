package org.tactusrti.lrccore.channel;

/** What a federate tells the FedExec about ownership. The protocol explains these names. */
public enum OwnershipStep {
  DIVEST,
  OFFER,
  CANCEL_OFFER,
  CONFIRM,
  DIVEST_IF_WANTED,
  ACQUIRE,
  CANCEL_ACQUISITION,
  DENY,
  QUERY,
  WITHDRAW,
  SEIZE,
  SUSPEND,
  RESUME
}
