package org.tactusrti.testkit.check;

/** The five advance services. */
public enum AdvanceService {
  TAR,
  TARA,
  NMR,
  NMRA,
  FQR;

  /** Whether its grant rules out messages at the granted time itself. */
  public boolean isStrict() {
    return this == TAR || this == NMR;
  }

  public boolean isNextMessage() {
    return this == NMR || this == NMRA;
  }
}
