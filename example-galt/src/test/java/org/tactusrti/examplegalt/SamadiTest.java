package org.tactusrti.examplegalt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;

import hla.rti1516e.exceptions.RTIexception;
import org.junit.jupiter.api.Test;
import org.tactusrti.testkit.GaltContract;
import org.tactusrti.testkit.SimulatedFederation;

class SamadiTest extends GaltContract {
  @Override
  protected String algorithm() {
    return "samadi";
  }

  @Test
  void theLedgerKeepsGaltBelowARetractionInFlight() throws RTIexception {
    var federation = new SimulatedFederation(algorithm());
    var pilot = federation.join("pilot").regulating(1);
    var tower = federation.join("tower").constrained().nextMessageAvailable(20);
    pilot.send("mistake", 10);
    assertThat(tower.callbacks()).isEmpty();

    federation.network().holdData(pilot, tower);
    pilot.retractLast().advanceTo(30);
    assertThat(tower.callbacks()).isEmpty();

    federation.network().release();
    assertThat(tower.callbacks()).containsExactly(granted(20));
  }
}
