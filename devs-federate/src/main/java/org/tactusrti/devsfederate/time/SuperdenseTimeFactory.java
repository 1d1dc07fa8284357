package org.tactusrti.devsfederate.time;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotDecode;

/** The time type of a federation of DEVS models, which a federation chooses by {@link #NAME}. */
public final class SuperdenseTimeFactory
    implements LogicalTimeFactory<SuperdenseTime, SuperdenseInterval> {
  /** What {@code createFederationExecution} is given as the time implementation. */
  public static final String NAME = "TactusSuperdenseTime";

  public SuperdenseTimeFactory() {}

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public SuperdenseInterval makeEpsilon() {
    return SuperdenseInterval.EPSILON;
  }

  @Override
  public SuperdenseTime makeFinal() {
    return SuperdenseTime.FINAL;
  }

  @Override
  public SuperdenseTime makeInitial() {
    return SuperdenseTime.INITIAL;
  }

  @Override
  public SuperdenseInterval makeZero() {
    return SuperdenseInterval.ZERO;
  }

  @Override
  public SuperdenseTime decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
    return SuperdenseEncoding.read(buffer, offset);
  }

  @Override
  public SuperdenseInterval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
    return SuperdenseInterval.upTo(SuperdenseEncoding.read(buffer, offset));
  }
}
