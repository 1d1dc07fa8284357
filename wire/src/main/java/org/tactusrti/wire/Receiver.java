package org.tactusrti.wire;

/** What comes in on one {@link Link}. An exception from here ends the link. */
public interface Receiver {

  void receive(Packet packet);

  /** The link ended, other than by {@link Link#close} at this end. */
  void lost(String reason);

  /** All that arrived together, on this link and its owner's others, has been received. */
  default void settle() {}
}
