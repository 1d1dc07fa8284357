package org.tactusrti.devsfederate.session;

/** Where a {@link SessionTask} stands after a step. */
public enum Progress {
  /** It can take another step at once. */
  WORKING,
  /** It can go on only after a callback, or after some time has passed. */
  WAITING,
  DONE
}
