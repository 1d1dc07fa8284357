package org.tactusrti.federationtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.federationtests.program.Radar;
import org.tactusrti.federationtests.program.Squadron;

class RprFederationTest {
  private static final String AIRCRAFT =
      "objectClass=HLAobjectRoot.BaseEntity.PhysicalEntity.Platform.Aircraft]";
  private static final List<String> REMOVALS =
      List.of("Removed[object=Viper]", "Removed[object=Cobra]");

  @AutoClose private final Rti rti = new Rti(Hosting.PROCESS_EACH);

  @Test
  void aircraftFlyAndFireInTimestampOrderAndALateJoinerGetsTheirState() throws Exception {
    String[] arguments =
        Stream.concat(
                Stream.of(rti.address()),
                Checkout.fomSets().get("rpr2-modules").files().stream().map(Path::toString))
            .toArray(String[]::new);
    try (Jvm squadron = Jvm.federate(Squadron.class, arguments)) {
      squadron.expect("joined");
      try (Jvm early = Jvm.federate(Radar.class, rti.address(), "early")) {
        early.expect("watching");
        squadron.proceed();
        squadron.expect("Granted[time=10.0]");
        early.expect(
            "Discovered[object=Viper, " + AIRCRAFT,
            "Discovered[object=Cobra, " + AIRCRAFT,
            "TIMESTAMP 1.0 Viper {Spatial=[100.0, 0.25, 9000.0]}",
            "TIMESTAMP 2.0 Cobra {Spatial=[-200.0, 0.25, 9000.0]}",
            "TIMESTAMP 3.0 Viper {Spatial=[300.0, 0.25, 9000.0]}",
            "TIMESTAMP 3.5 HLAinteractionRoot.WeaponFire {FiringLocation=[350.0, 0.25, 9000.0],"
                + " FiringObjectIdentifier=Viper, QuantityFired=2, TargetObjectIdentifier=Cobra}",
            "TIMESTAMP 4.0 Cobra {Spatial=[-400.0, 0.25, 9000.0]}",
            "TIMESTAMP 5.0 Viper {Spatial=[500.0, 0.25, 9000.0]}",
            "TIMESTAMP 6.0 Cobra {Spatial=[-600.0, 0.25, 9000.0]}",
            "Granted[time=10.0]");

        try (Jvm late = Jvm.federate(Radar.class, rti.address(), "late")) {
          late.expect(
              "watching",
              "Discovered[object=Viper, " + AIRCRAFT,
              "Discovered[object=Cobra, " + AIRCRAFT);
          for (Jvm radar : List.of(late, early)) {
            radar.expect(
                "RECEIVE Viper {Marking=Viper 1, Spatial=[500.0, 0.25, 9000.0]}",
                "RECEIVE Cobra {Marking=Cobra 1, Spatial=[-600.0, 0.25, 9000.0]}");
          }
          squadron.expect("provided");
          squadron.proceed();
          assertThat(squadron.finish()).isEmpty();
          assertThat(early.finish()).isEqualTo(REMOVALS);
          assertThat(late.finish()).isEqualTo(REMOVALS);
        }
      }
    }
  }
}
