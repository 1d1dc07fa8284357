package org.tactusrti.routing.scope;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes what a federate is to be told as objects and attributes come into scope and leave it. */
public interface ScopeListener {
  void discover(int federate, ObjectInstance instance, int knownClass);

  void adviseScope(int federate, long object, BitSet attributes, boolean inScope);

  /**
   * Turns an owner's updates on or off.
   *
   * @param rate the name of the highest rate that is wanted: empty for the default, null for none
   */
  void adviseUpdates(int federate, long object, List<Integer> attributes, @Nullable String rate);

  /** Asks an owner for values in the RTI's own name, as the auto-provide switch demands. */
  void autoProvide(int federate, long object, BitSet attributes);
}
