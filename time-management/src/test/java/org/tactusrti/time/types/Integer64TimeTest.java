package org.tactusrti.time.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import org.junit.jupiter.api.Test;

class Integer64TimeTest {
  private final Integer64TimeFactory factory = new Integer64TimeFactory();

  @Test
  void runsFromZeroToTheLargestLong() {
    assertThat(factory.makeInitial()).hasToString("0").matches(Integer64Time::isInitial);
    assertThat(factory.makeFinal()).isEqualTo(time(Long.MAX_VALUE)).matches(Integer64Time::isFinal);
    assertThat(factory.makeZero().isZero()).isTrue();
    assertThat(factory.makeEpsilon()).isEqualTo(interval(1)).matches(Integer64Interval::isEpsilon);
  }

  @Test
  void isExactWhereADoubleIsNot() throws Exception {
    Integer64Time last = time(Long.MAX_VALUE - 1);

    assertThat(last.compareTo(factory.makeFinal())).isNegative();
    assertThat(last.add(interval(1))).isEqualTo(factory.makeFinal());
    assertThat(factory.makeFinal().subtract(interval(1))).isEqualTo(last);
    assertThat(last.distance(factory.makeFinal())).isEqualTo(interval(1));
  }

  @Test
  void aResultOffTheAxisIsIllegalEvenWhenItWrapsRound() {
    assertThatThrownBy(() -> factory.makeFinal().add(interval(1)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(0).subtract(interval(1)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(-1).add(interval(Long.MIN_VALUE)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(Long.MIN_VALUE).subtract(interval(1)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(1).subtract(interval(Long.MIN_VALUE)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> interval(Long.MAX_VALUE).add(interval(1)))
        .isInstanceOf(IllegalTimeArithmetic.class);
  }

  @Test
  void encodesAsEightBigEndianBytes() throws Exception {
    byte[] buffer = new byte[9];
    interval(0x0102030405060708L).encode(buffer, 1);

    assertThat(buffer).asHexString().isEqualTo("000102030405060708");
    assertThat(factory.decodeTime(buffer, 1)).isEqualTo(time(0x0102030405060708L));
    assertThatThrownBy(() -> factory.decodeInterval(buffer, -1)).isInstanceOf(CouldNotDecode.class);
  }

  private Integer64Time time(long value) {
    return factory.makeTime(value);
  }

  private Integer64Interval interval(long value) {
    return factory.makeInterval(value);
  }
}
