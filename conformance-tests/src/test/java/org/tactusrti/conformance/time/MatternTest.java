package org.tactusrti.conformance.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;
import static org.tactusrti.testkit.Heard.received;

import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.GaltContract;
import org.tactusrti.testkit.SimulatedFederation;

class MatternTest extends GaltContract {
  private final SimulatedFederation federation = new SimulatedFederation("mattern");

  @Override
  protected String algorithm() {
    return "mattern";
  }

  @Test
  void anIdleFederationSendsNothing() throws RTIexception {
    var ann = federation.join("ann").regulating(1).constrained();
    var bob = federation.join("bob").regulating(1).constrained();
    assertThat(ann.nextMessage(100).callbacks()).isEmpty();
    long before = federation.network().controlMessages();

    ann.rti().evokeCallback(1);
    bob.rti().evokeCallback(1);

    assertThat(bob.callbacks()).isEmpty();
    assertThat(federation.network().controlMessages()).isEqualTo(before);
  }

  @Test
  void anAdvanceCostsOneRoundTrip() throws RTIexception {
    List<Actor> all = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      all.add(federation.join("f" + i).regulating(1.9).constrained());
    }
    long before = federation.network().controlMessages();

    for (int step = 0; step < 10; step++) {
      for (Actor actor : all) {
        actor.send("hello", 2 * step + 1.95).advanceTo(2 * step + 2);
      }
      for (Actor actor : all) {
        assertThat(actor.callbacks()).hasSize(6).endsWith(granted(2 * step + 2));
      }
    }

    assertThat(federation.network().controlMessages() - before).isEqualTo(10 * 6 * 2);
  }

  @Test
  void aBestEffortMessageWakesANextMessageRequest() throws RTIexception {
    var pilot = federation.join("pilot").regulating(1).constrained();
    var tower = federation.join("tower").regulating(1).constrained().nextMessage(500);
    assertThat(tower.callbacks()).isEmpty();

    pilot.spread("gossip", 40);
    assertThat(tower.callbacks()).isEmpty();
    pilot.advanceTo(45);

    assertThat(tower.callbacks()).containsExactly(received("gossip", 40), granted(40));
    assertThat(pilot.callbacks()).isEmpty();
  }
}
