package org.tactusrti.devsfederate.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.CouldNotEncode;
import hla.rti1516e.exceptions.IllegalTimeArithmetic;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.TimeRefusal;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.Bound;

class SuperdenseTimeTest {
  private final SuperdenseTimeFactory factory = new SuperdenseTimeFactory();
  private final TimeType<SuperdenseTime> timeline = TimeType.of(factory);

  /** In order, with neighbours that rounding merges, ties, and delays that it swallows. */
  private static final List<SuperdenseTime> TIMES =
      DoubleStream.of(0, 0x1p-53, 1e-9, 0.1, 0.3, 1, 2, 3, 2e9, 0x1p53, 1e300)
          .flatMap(t -> DoubleStream.of(Math.max(0, Math.nextDown(t)), t, Math.nextUp(t)))
          .distinct()
          .boxed()
          .flatMap(t -> Stream.of(0L, 1L, 7L, Long.MAX_VALUE).map(s -> new SuperdenseTime(t, s)))
          .toList();

  @Test
  void isFoundByName() {
    assertThat(LogicalTimeFactoryFactory.getLogicalTimeFactory("TactusSuperdenseTime"))
        .isInstanceOf(SuperdenseTimeFactory.class);
  }

  @Test
  void timeStartsTheStepsAgainUnlessRoundingSwallowsIt() throws Exception {
    assertThat(at(1, 5).add(by(2, 1))).isEqualTo(at(3, 1));
    assertThat(at(1, 5).add(factory.makeEpsilon())).isEqualTo(at(1, 6));
    assertThat(at(2e9, 5).add(by(1e-9, 1))).isEqualTo(at(2e9, 6));
    assertThat(at(1, Long.MAX_VALUE).add(by(0, 1))).isEqualTo(at(Math.nextUp(1.0), 0));
    assertThat(by(1, 5).add(by(0, 1))).isEqualTo(by(1, 6));
  }

  @Test
  void laterTimeNeverGivesAnEarlierSum() throws Exception {
    assertThat(TIMES).isSorted();
    for (SuperdenseTime length : TIMES) {
      SuperdenseTime previous = factory.makeInitial();
      for (SuperdenseTime time : TIMES) {
        SuperdenseTime sum = time.add(SuperdenseInterval.upTo(length));
        assertThat(sum).isGreaterThanOrEqualTo(previous).isGreaterThanOrEqualTo(time);
        previous = sum;
      }
    }
  }

  @Test
  void differenceAndDistanceNeverFallShort() throws Exception {
    for (SuperdenseTime late : TIMES) {
      for (SuperdenseTime early : TIMES.subList(0, TIMES.indexOf(late) + 1)) {
        SuperdenseInterval interval = SuperdenseInterval.upTo(early);
        assertThat(late.subtract(interval)).isBetween(factory.makeInitial(), late);
        assertThat(late.subtract(interval).add(interval)).isGreaterThanOrEqualTo(late);
        assertThat(timeline.between(early, late).after(Bound.at(early)).time())
            .isBetween(late, at(Math.nextUp(late.time()), Long.MAX_VALUE));
        assertThat(early.distance(late)).isEqualTo(late.distance(early));
      }
    }
    assertThat(at(10, 1).subtract(by(1, 1))).isEqualTo(at(9, 0));
    assertThat(at(10, 4).subtract(by(0, 1))).isEqualTo(at(10, 3));
    assertThat(at(10, 4).distance(at(7, 9))).isEqualTo(by(3, 4));
  }

  @Test
  void arithmeticStaysBetweenTheInitialAndFinalTimes() throws Exception {
    SuperdenseTime last = factory.makeFinal();
    assertThat(factory.makeInitial().add(last.distance(factory.makeInitial())).isFinal()).isTrue();
    assertThatThrownBy(() -> last.add(by(0, 1))).isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> at(1e308, 0).add(by(1e308, 0)))
        .isInstanceOf(IllegalTimeArithmetic.class);
    assertThatThrownBy(() -> at(1, 0).subtract(by(1, 1))).isInstanceOf(IllegalTimeArithmetic.class);
  }

  @Test
  void theRtiRefusesNegativeAndUndefinedValues() {
    for (SuperdenseTime bad :
        List.of(
            at(-1, 0), at(0, -1), at(1, -1), at(Double.NaN, 0), at(Double.POSITIVE_INFINITY, 0))) {
      assertThatThrownBy(() -> timeline.time(bad))
          .hasFieldOrPropertyWithValue("kind", TimeRefusal.Kind.INVALID_LOGICAL_TIME);
      assertThatThrownBy(() -> timeline.lookahead(SuperdenseInterval.upTo(bad)))
          .hasFieldOrPropertyWithValue("kind", TimeRefusal.Kind.INVALID_LOOKAHEAD);
    }
    assertThat(at(-0.0, 0).isInitial()).isTrue();
    assertThat(by(-0.0, 0).isZero()).isTrue();
  }

  @Test
  void encodesInSixteenBytes() throws Exception {
    byte[] buffer = new byte[17];
    at(1, 2).encode(buffer, 1);
    assertThat(buffer).asHexString().isEqualTo("003FF00000000000000000000000000002");
    assertThat(factory.decodeTime(buffer, 1)).isEqualTo(at(1, 2));
    assertThat(factory.decodeInterval(buffer, 1)).isEqualTo(by(1, 2));
    byte[] counted = ByteBuffer.allocate(20).putInt(16).put(buffer, 1, 16).array();
    assertThat(factory.decodeTime(counted, 0)).isEqualTo(at(1, 2));
    assertThatThrownBy(() -> factory.decodeTime(buffer, 2)).isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> by(1, 2).encode(buffer, 2)).isInstanceOf(CouldNotEncode.class);
  }

  private static SuperdenseTime at(double time, long step) {
    return new SuperdenseTime(time, step);
  }

  private static SuperdenseInterval by(double time, long steps) {
    return new SuperdenseInterval(time, steps);
  }
}
