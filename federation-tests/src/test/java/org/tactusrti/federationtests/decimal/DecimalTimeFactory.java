package org.tactusrti.federationtests.decimal;

import hla.rti1516e.LogicalTimeFactory;
import java.math.BigDecimal;

/** The provider of decimal time. */
public final class DecimalTimeFactory implements LogicalTimeFactory<DecimalTime, DecimalInterval> {
  public static final String NAME = "DecimalTime";

  @Override
  public String getName() {
    return NAME;
  }

  @Override
  public DecimalTime makeInitial() {
    return new DecimalTime(BigDecimal.ZERO);
  }

  @Override
  public DecimalTime makeFinal() {
    return DecimalTime.FINAL;
  }

  @Override
  public DecimalInterval makeZero() {
    return new DecimalInterval(BigDecimal.ZERO);
  }

  @Override
  public DecimalInterval makeEpsilon() {
    return DecimalInterval.EPSILON;
  }

  @Override
  public DecimalTime decodeTime(byte[] buffer, int offset) {
    return new DecimalTime(Digits.read(buffer, offset));
  }

  @Override
  public DecimalInterval decodeInterval(byte[] buffer, int offset) {
    return new DecimalInterval(Digits.read(buffer, offset));
  }
}
