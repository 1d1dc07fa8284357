package org.tactusrti.federationtests.decimal;

import hla.rti1516e.LogicalTime;
import java.math.BigDecimal;

/** A point in decimal time. */
public record DecimalTime(BigDecimal value) implements LogicalTime<DecimalTime, DecimalInterval> {
  static final DecimalTime FINAL = new DecimalTime(new BigDecimal("1e40"));

  public DecimalTime {
    // Values that compare as equal must be equal.
    value = value.stripTrailingZeros();
  }

  @Override
  public boolean isInitial() {
    return value.signum() == 0;
  }

  @Override
  public boolean isFinal() {
    return equals(FINAL);
  }

  @Override
  public DecimalTime add(DecimalInterval interval) {
    return new DecimalTime(value.add(interval.value()));
  }

  @Override
  public DecimalTime subtract(DecimalInterval interval) {
    return new DecimalTime(value.subtract(interval.value()));
  }

  @Override
  public DecimalInterval distance(DecimalTime other) {
    return new DecimalInterval(value.subtract(other.value).abs());
  }

  @Override
  public int compareTo(DecimalTime other) {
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
