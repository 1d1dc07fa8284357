package org.tactusrti.lrccore.link;

import org.tactusrti.lrccore.time.TimeServices;

/** The membership that direct links serve. */
public interface LinkMember {
  /** TIME in the state that the FedExec is running. */
  TimeServices<?> time();

  /** The epoch of that state. */
  int epoch();
}
