package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;

/** The two ends of a federation's logical time. */
public interface TimeAxis<T extends LogicalTime<T, ?>> {
  /** The bound that rules out nothing: at the initial time. */
  Bound<T> start();

  /** The bound that rules out everything: above the final time. */
  Bound<T> end();
}
