package org.tactusrti.routing.scope;

import java.util.BitSet;

/** An owner that picks the receivers of its own updates, from a copy of what they have in scope. */
public interface RouteHolder {
  /**
   * Its copy for this object no longer holds. It hears this before any other news of the change.
   */
  void revoke(long object);

  /** It has lost attributes of the object, and now owns only these. */
  void ownsOnly(long object, BitSet owned);

  /**
   * A member is about to be advised that attributes are out of scope. From then on it must reflect
   * only these, though more may still be sent by the old copy.
   */
  void reachesOnly(long object, int member, BitSet attributes);
}
