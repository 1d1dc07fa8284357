package org.tactusrti.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import hla.rti1516e.time.HLAinteger64Time;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.types.Integer64TimeFactory;

class SignalTest {
  private final Integer64TimeFactory times = new Integer64TimeFactory();
  private final TimeType<HLAinteger64Time> timeline = TimeType.of(times);

  @Test
  void aStanceEqualsItselfAtTheOtherEnd() throws Exception {
    var stance =
        new Stance<HLAinteger64Time>(
            new Stance.Promise<>(
                Bound.above(times.makeTime(3)), timeline.lookahead(times.makeInterval(2))),
            new Stance.Request<>(Bound.at(times.makeTime(9)), true, times.makeTime(7)),
            new Stance.Petition<>(1, times.makeTime(5)));

    byte[] bytes =
        new SignalWriter<>(timeline, SignalKind.ALGORITHM).stance(stance).number(-1).toByteArray();
    var in = new SignalReader<>(timeline, bytes, 0, bytes.length);

    assertThat(SignalKind.read(in)).isEqualTo(SignalKind.ALGORITHM);
    assertThat(in.stance()).isEqualTo(stance).hasSameHashCodeAs(stance);
    assertThat(in.number()).isEqualTo(-1);
    assertThatIllegalArgumentException().isThrownBy(in::flag);
  }
}
