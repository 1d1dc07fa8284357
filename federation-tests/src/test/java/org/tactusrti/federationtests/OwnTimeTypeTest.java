package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Hosting.SINGLE_PROCESS;

import hla.rti1516e.LogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.federationtests.decimal.DecimalInterval;
import org.tactusrti.federationtests.decimal.DecimalTime;
import org.tactusrti.federationtests.decimal.DecimalTimeFactory;
import org.tactusrti.federationtests.decimal.Digits;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.PluginJar;
import org.tactusrti.federationtests.program.DecimalTimeFederation;

/** A time type that comes in a jar of its own. */
class OwnTimeTypeTest {
  private Path jar;

  @BeforeEach
  void pack(@TempDir Path folder) throws IOException {
    jar =
        new PluginJar()
            .classes(
                DecimalTimeFactory.class, DecimalTime.class, DecimalInterval.class, Digits.class)
            .provides(LogicalTimeFactory.class, DecimalTimeFactory.class.getName())
            .write(folder.resolve("decimal.jar"));
  }

  @ParameterizedTest
  @CsvSource({
    "PROCESS_EACH, mattern",
    "SINGLE_PROCESS, mattern-periodic",
    "SINGLE_PROCESS, null-message"
  })
  void itWorksThroughTheTimeServices(Hosting hosting, String galt) throws Exception {
    try (Daemon daemon = Daemon.start(hosting, "--plugins", jar.toString(), "--galt", galt);
        Jvm bookkeeper =
            Jvm.federate(List.of(jar), DecimalTimeFederation.class, daemon.address())) {
      bookkeeper.expect(
          "on DecimalTime",
          "payer regulates from 0",
          "payee is constrained from 0",
          "payer granted 0.2",
          "payee granted 0.25",
          "lookahead 0.1",
          "GALT 0.3",
          "payer granted 12345678901234567890",
          "payee received first at 1.000000000000000000000000000001",
          "payee granted 1.000000000000000000000000000001",
          "time 1.000000000000000000000000000001",
          "LITS 1.000000000000000000000000000002",
          "GALT 12345678901234567890.1",
          "payee received second at 1.000000000000000000000000000002",
          "payee granted 100",
          "done");
    }
  }

  @Test
  void aFederateThatLacksItCannotJoin() throws Exception {
    try (Daemon daemon = Daemon.start(SINGLE_PROCESS, "--plugins", jar.toString());
        Jvm bookkeeper = Jvm.federate(List.of(jar), DecimalTimeFederation.class, daemon.address());
        Federate stranger = new Federate(daemon.address(), HLA_EVOKED)) {
      bookkeeper.lineWith("done");

      assertThatThrownBy(() -> stranger.rti.joinFederationExecution("test", Federate.RANGE))
          .isInstanceOf(CouldNotCreateLogicalTimeFactory.class)
          .hasMessageContainingAll("\"DecimalTime\"", "HLAfloat64Time, HLAinteger64Time");
      assertThatThrownBy(stranger.rti::queryLogicalTime)
          .isInstanceOf(FederateNotExecutionMember.class);
    }
  }

  @Test
  void aDaemonThatLacksItCreatesNothing() throws Exception {
    try (Daemon daemon = Daemon.start(SINGLE_PROCESS);
        Jvm bookkeeper = Jvm.federate(List.of(jar), DecimalTimeFederation.class, daemon.address());
        Federate onlooker = new Federate(daemon.address(), HLA_EVOKED)) {
      assertThat(bookkeeper.line())
          .contains("CouldNotCreateLogicalTimeFactory", "\"DecimalTime\"", "--plugins");
      assertThat(onlooker.federations()).isEmpty();
    }
  }
}
