package org.tactusrti.conformance.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.testkit.Heard.granted;

import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.testkit.GaltContract;
import org.tactusrti.testkit.SimulatedFederation;

class PeriodicMatternTest extends GaltContract {
  @Override
  protected String algorithm() {
    return "mattern-periodic";
  }

  @ParameterizedTest
  @CsvSource({
    "period=0, positive number",
    "period=soon, positive number",
    "period, positive number",
    "pace=5, only option is period"
  })
  void aBadOptionIsRefusedWithWhatIsAllowed(String option, String remedy) {
    assertThatThrownBy(() -> new SimulatedFederation("mattern-periodic:" + option))
        .hasMessageContainingAll(option, remedy);
  }

  @ParameterizedTest
  @CsvSource({"'', 2000", ":period=50, 50000", ":period=0.5ms, 500"})
  void roundsAreAPeriodApart(String option, long micros) throws RTIexception {
    var federation = new SimulatedFederation("mattern-periodic" + option);

    federation.join("pilot").callbacks();

    assertThat(federation.network().timerDelays()).containsExactly(Duration.ofNanos(micros * 1000));
  }

  @Test
  void noGaltIsGivenWhileAMessageIsInTransitToAnyone() throws RTIexception {
    var federation = new SimulatedFederation("mattern-periodic");
    var pilot = federation.join("pilot").regulating(1);
    var slow = federation.join("slow").constrained();
    var tower = federation.join("tower").constrained();

    federation.network().holdData(pilot, slow);
    pilot.send("landing", 3).advanceTo(10).callbacks();
    pilot.advanceTo(20);
    assertThat(tower.advanceTo(15).callbacks()).doesNotContain(granted(15));

    federation.network().release();
    assertThat(tower.callbacks()).endsWith(granted(15));
  }
}
