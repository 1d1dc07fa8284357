package org.tactusrti.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAinteger64Time;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.TimeRefusal.Kind;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.types.Float64Time;
import org.tactusrti.time.types.Float64TimeFactory;
import org.tactusrti.time.types.Integer64Interval;
import org.tactusrti.time.types.Integer64Time;
import org.tactusrti.time.types.Integer64TimeFactory;

class TimeTypeTest {
  private final TimeType<HLAfloat64Time> floats = TimeType.of(new Float64TimeFactory());
  private final TimeType<HLAinteger64Time> integers = TimeType.of(new Integer64TimeFactory());

  @Test
  void aTimeInsideAnArrayHasTheStandardEncoding() {
    Random random = new Random(1);
    for (int i = 0; i < 1000; i++) {
      // Few different values, so that the remembered times are both hit and replaced.
      long whole = List.of(0L, 1L, 0x0102_0384_85f6_0788L, Long.MAX_VALUE).get(random.nextInt(4));
      double real = List.of(0.0, Double.MIN_VALUE, 0.1, Double.MAX_VALUE).get(random.nextInt(4));
      byte[] bytes = new byte[20];

      int middle = integers.encode(new Integer64Time(whole), bytes, 3);
      assertThat(floats.encode(new Float64Time(real), bytes, middle)).isEqualTo(19);

      assertThat(bytes)
          .isEqualTo(ByteBuffer.allocate(20).putLong(3, whole).putDouble(11, real).array());
      assertThat(integers.decodeTime(bytes, 3, 8).getValue()).isEqualTo(whole);
      assertThat(floats.decodeTime(bytes, 11, 8).getValue()).isEqualTo(real);
    }
  }

  @Test
  void aTimeOutOfRangeIsRefusedAsAnArgumentAndAsBytes() {
    for (double bad : List.of(-Double.MIN_VALUE, -1.0, Double.NaN, Double.POSITIVE_INFINITY)) {
      assertThatThrownBy(() -> floats.time(new Float64Time(bad)))
          .hasFieldOrPropertyWithValue("kind", Kind.INVALID_LOGICAL_TIME);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> floats.decodeTime(ByteBuffer.allocate(8).putDouble(bad).array()))
          .withMessageContaining("is not between");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> integers.decodeTime(ByteBuffer.allocate(8).putLong(-1).array()));
    assertThatIllegalArgumentException().isThrownBy(() -> integers.decodeTime(new byte[20], 0, 7));
    assertThatIllegalArgumentException().isThrownBy(() -> integers.decodeTime(new byte[20], 0, 9));
  }

  @Test
  void negativeZeroIsTheInitialTime() {
    assertThat(floats.decodeTime(ByteBuffer.allocate(8).putDouble(-0.0).array()))
        .isEqualTo(floats.start().time());
  }

  @Test
  void aTimeOfAnotherTypeIsRefusedByName() {
    assertThatThrownBy(() -> floats.time(new Integer64Time(1)))
        .hasFieldOrPropertyWithValue("kind", Kind.INVALID_LOGICAL_TIME)
        .hasMessageContaining("this federation runs on HLAfloat64Time");
  }

  @Test
  void lookaheadsDecodeToThemselvesInAnyOrder() {
    for (long length : List.of(2L, 2L, 5L, 2L)) {
      Lookahead<HLAinteger64Time> lookahead = integers.lookahead(new Integer64Interval(length));
      assertThat(integers.decodeLookahead(integers.encode(lookahead))).isEqualTo(lookahead);
    }
  }

  @Test
  void aSumPastTheFinalTimeIsTheEndOfTime() {
    Lookahead<HLAinteger64Time> two = integers.lookahead(new Integer64Interval(2));

    assertThat(two.after(Bound.above(new Integer64Time(Long.MAX_VALUE - 2))))
        .isEqualTo(Bound.at(integers.end().time()));
    assertThat(two.after(Bound.at(new Integer64Time(Long.MAX_VALUE - 1))))
        .isEqualTo(integers.end());
  }
}
