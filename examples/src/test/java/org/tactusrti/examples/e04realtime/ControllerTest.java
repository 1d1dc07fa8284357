package org.tactusrti.examples.e04realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.tactusrti.devs.realtime.RealTimeRun;
import org.tactusrti.devs.realtime.Report;
import org.tactusrti.devs.realtime.Schedulability;
import org.tactusrti.devs.realtime.VirtualClock;

class ControllerTest {
  private double level;
  private double opening;

  @Test
  void onAVirtualClockItHoldsATankAtTheSetPointAndMissesNothing() {
    Controller controller = new Controller();
    assertThat(Schedulability.of(controller).margin(0.001).analyse()).hasToString("schedulable");
    RealTimeRun run = RealTimeRun.of(controller).clock(new VirtualClock()).build();
    run.listen(controller.valve, share -> opening = share);
    run.listen(
        controller.request,
        cycle -> {
          level += (2.5 * opening - level) * Controller.CYCLE / 0.5;
          run.offer(controller.level, level);
        });
    Report report = run.run(5.005);
    assertThat(level).isCloseTo(Controller.SET_POINT, within(1e-4));
    assertThat(report.transitions()).isEqualTo(3 * 500);
    assertThat(report.outcome().result("sampler.drift")).isCloseTo(0, within(1e-9));
  }
}
