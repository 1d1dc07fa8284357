package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Relay;
import org.tactusrti.federationtests.fixture.Rti;

class BestEffortTest {
  @Test
  void whatFitsADatagramGoesByUdpAndTheRestByTcp() throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS);
        Relay out = new Relay(rti, true);
        Relay in = new Relay(rti, true);
        Federate sender = new Federate(out.address(), HLA_EVOKED).join("sender");
        Federate receiver = new Federate(in.address(), HLA_EVOKED).join("receiver")) {
      // Until a probe has found that UDP gets through, TCP stands in.
      eventually(
          () -> {
            pass(sender, receiver, "Beacon", "warming up", 0);
            assertThat(List.of(out.udp(), in.udp())).allMatch(udp -> udp.contains("warming up"));
          });

      pass(sender, receiver, "Beacon", "small beacon", 1000);
      pass(sender, receiver, "Beacon", "large beacon", 2000);
      pass(sender, receiver, "Report", "small report", 0);

      for (Relay relay : List.of(out, in)) {
        assertThat(relay.udp())
            .contains("small beacon")
            .doesNotContain("large beacon", "small report");
        assertThat(relay.tcp())
            .contains("large beacon", "small report")
            .doesNotContain("small beacon");
      }
    }
  }

  @Test
  void whereUdpDoesNotGetThroughAllGoesByTcp() throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS);
        Relay firewall = new Relay(rti, false);
        Federate inside = new Federate(firewall.address(), HLA_EVOKED).join("inside")) {
      Federate outside = rti.join("outside");

      pass(inside, outside, "Beacon", "outward", 0);
      pass(outside, inside, "Beacon", "inward", 0);

      assertThat(firewall.tcp()).contains("outward", "inward");
    }
  }

  /** The bursts are far smaller than a socket's buffer, so loopback has no reason to drop any. */
  @ParameterizedTest
  @EnumSource(Hosting.class)
  void anUpdateDoesNotOvertakeTheRegistrationJustBeforeIt(Hosting hosting) throws Exception {
    try (Rti rti = new Rti(hosting)) {
      Federate owner = rti.join("owner").publish("Target", List.of("Heading"));
      Federate watcher = rti.join("watcher").subscribe("Target", List.of("Heading"));
      ObjectClassHandle target = owner.rti.getObjectClassHandle("Target");

      for (int round = 0; round < 50; round++) {
        Set<String> names = new HashSet<>();
        for (int i = 0; i < 10; i++) {
          ObjectInstanceHandle object = owner.rti.registerObjectInstance(target);
          owner.rti.updateAttributeValues(
              object, owner.values(object, Map.of("Heading", new byte[4])), null);
          names.add(owner.rti.getObjectInstanceName(object));
        }
        List<String> reflected = new ArrayList<>();
        for (int i = 0; i < 20; i++) {
          if (watcher.next() instanceof Heard.Reflected update) {
            reflected.add(update.object());
          }
        }
        assertThat(reflected).containsExactlyInAnyOrderElementsOf(names);
      }
    }
  }

  private static void pass(Federate from, Federate to, String interaction, String tag, int size)
      throws RTIexception {
    to.subscribe(interaction);
    from.publish(interaction).send(interaction, tag, new byte[size]);
    assertThat(to.nextTag()).isEqualTo(tag);
  }
}
