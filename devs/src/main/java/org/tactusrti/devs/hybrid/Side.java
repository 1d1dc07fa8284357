package org.tactusrti.devs.hybrid;

/** Which side of a level a signal is on. */
enum Side {
  BELOW,
  /** It began at the level, and has not left it. */
  LEVEL,
  ABOVE,
  /** It is not a finite number. */
  UNDEFINED;

  /** The side once the signal is this far above the level. Touching the level changes nothing. */
  Side after(double height) {
    if (!Double.isFinite(height)) {
      return UNDEFINED;
    }
    return height == 0 ? this : height > 0 ? ABOVE : BELOW;
  }
}
