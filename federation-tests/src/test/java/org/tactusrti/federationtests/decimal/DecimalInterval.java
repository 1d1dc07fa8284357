package org.tactusrti.federationtests.decimal;

import hla.rti1516e.LogicalTimeInterval;
import java.math.BigDecimal;

/** A length of decimal time. */
public record DecimalInterval(BigDecimal value) implements LogicalTimeInterval<DecimalInterval> {
  static final DecimalInterval EPSILON = new DecimalInterval(new BigDecimal("1e-30"));

  public DecimalInterval {
    // Values that compare as equal must be equal.
    value = value.stripTrailingZeros();
  }

  @Override
  public boolean isZero() {
    return value.signum() == 0;
  }

  @Override
  public boolean isEpsilon() {
    return equals(EPSILON);
  }

  @Override
  public DecimalInterval add(DecimalInterval other) {
    return new DecimalInterval(value.add(other.value));
  }

  @Override
  public DecimalInterval subtract(DecimalInterval other) {
    return new DecimalInterval(value.subtract(other.value));
  }

  @Override
  public int compareTo(DecimalInterval other) {
    return value.compareTo(other.value);
  }

  @Override
  public int encodedLength() {
    return Digits.length(value);
  }

  @Override
  public void encode(byte[] buffer, int offset) {
    Digits.write(value, buffer, offset);
  }

  @Override
  public String toString() {
    return value.toPlainString();
  }
}
