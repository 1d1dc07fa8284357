package org.tactusrti.time.types;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class Float64TimeTest {
  private final Float64TimeFactory factory = new Float64TimeFactory();
  private final Float64Interval epsilon = factory.makeEpsilon();

  @Test
  void runsFromZeroToTheLargestDouble() {
    assertThat(factory.makeInitial()).hasToString("0.0").matches(Float64Time::isInitial);
    assertThat(factory.makeFinal()).isEqualTo(time(Double.MAX_VALUE)).matches(Float64Time::isFinal);
    assertThat(factory.makeZero().isZero()).isTrue();
    assertThat(epsilon.isEpsilon()).isTrue();
  }

  @Test
  void negativeZeroIsZero() {
    assertThat(time(-0.0)).isEqualTo(time(0)).hasSameHashCodeAs(time(0));
    assertThat(time(-0.0).compareTo(time(0))).isZero();
    assertThat(interval(-0.0)).isEqualTo(factory.makeZero());
  }

  @Test
  void illegalValuesCanBeMadeAndOrdered() {
    assertThat(
            Stream.of(Double.NaN, Double.MAX_VALUE, -1.0, Double.POSITIVE_INFINITY, 0.0)
                .map(factory::makeTime)
                .sorted()
                .map(Float64Time::value))
        .containsExactly(-1.0, 0.0, Double.MAX_VALUE, Double.POSITIVE_INFINITY, Double.NaN);
  }

  @Test
  void epsilonStepsToTheNeighbouringDouble() throws Exception {
    assertThat(time(2e9).add(epsilon)).isEqualTo(time(Math.nextUp(2e9)));
    assertThat(time(2e9).subtract(epsilon)).isEqualTo(time(Math.nextDown(2e9)));
    assertThat(interval(1).add(epsilon))
        .isEqualTo(epsilon.add(interval(1)))
        .isEqualTo(interval(Math.nextUp(1.0)));
    assertThat(epsilon.subtract(epsilon)).isEqualTo(factory.makeZero());
  }

  @Test
  void otherSumsRoundAsUsual() throws Exception {
    assertThat(time(2e9).add(interval(1e-9))).isEqualTo(time(2e9));
    assertThat(time(1.5).add(interval(2))).isEqualTo(time(3.5));
    assertThat(time(1.5).distance(time(4)))
        .isEqualTo(time(4).distance(time(1.5)))
        .isEqualTo(interval(2.5));
  }

  @Test
  void aResultOffTheAxisIsIllegal() {
    assertThatThrownBy(() -> factory.makeFinal().add(epsilon))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(1e308).add(interval(1e308)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(0).subtract(epsilon)).isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> time(1).add(interval(Double.NaN)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> interval(1).subtract(interval(2)))
        .isInstanceOf(IllegalTimeArithmetic.class);
  }

  @Test
  void encodesAsEightBigEndianBytes() throws Exception {
    byte[] buffer = new byte[9];
    time(1.5).encode(buffer, 1);

    assertThat(buffer).asHexString().isEqualTo("003FF8000000000000");
    assertThat(factory.decodeTime(buffer, 1)).isEqualTo(time(1.5));
    assertThat(factory.decodeInterval(buffer, 1)).isEqualTo(interval(1.5));
    assertThatThrownBy(() -> factory.decodeTime(buffer, 2)).isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> interval(1).encode(buffer, 2)).isInstanceOf(CouldNotEncode.class);
  }

  private Float64Time time(double value) {
    return factory.makeTime(value);
  }

  private Float64Interval interval(double value) {
    return factory.makeInterval(value);
  }
}
