package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.time.HLAinteger64Time;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.types.Integer64TimeFactory;

class GaltSolverTest {
  private final Integer64TimeFactory times = new Integer64TimeFactory();
  private final TimeType<HLAinteger64Time> timeline = TimeType.of(times);
  private final GaltSolver<HLAinteger64Time> solver = new GaltSolver<>(timeline);
  private int joined;

  /** As with superdense time, where (1e-9, 0) is longer than (0, 1) but adds less to 2e9. */
  @Test
  void aLongerLookaheadThatRoundingSwallowsAnswersFirst() throws Exception {
    MemberState<HLAinteger64Time> waker = solver.join(++joined);
    solver.regulate(waker, at(100));
    waiter(timeline.lookahead(times.makeInterval(1)));
    MemberState<HLAinteger64Time> swallowed =
        waiter(
            new Lookahead<>() {
              @Override
              public Bound<HLAinteger64Time> after(Bound<HLAinteger64Time> position) {
                return position.max(at(5));
              }

              @Override
              public LogicalTimeInterval<?> interval() {
                return times.makeInterval(5);
              }
            });

    assertThat(solver.galt(waker)).isEqualTo(at(100));
    solver.requireKept(swallowed, times.makeTime(100));
  }

  private MemberState<HLAinteger64Time> waiter(Lookahead<HLAinteger64Time> lookahead) {
    MemberState<HLAinteger64Time> member = solver.join(++joined);
    solver.regulate(member, at(0));
    member.update(
        new Stance<>(
            new Stance.Promise<>(at(0), lookahead),
            new Stance.Request<>(at(1000), true, null),
            null),
        timeline.end());
    return member;
  }

  private Bound<HLAinteger64Time> at(long time) {
    return Bound.at(times.makeTime(time));
  }
}
