package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.RawCaller;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.wire.proto.Frame;

/** Each limit at a real daemon with a 256 MiB heap: the refusal names it, and others are served. */
class LimitsTest {
  private static Daemon start(Hosting hosting, String... options) throws Exception {
    return Daemon.start(Map.of("JDK_JAVA_OPTIONS", "-Xmx256m"), hosting, options);
  }

  @ParameterizedTest
  @EnumSource(Hosting.class)
  @Tag("thorough")
  void theLargestMessageReachesManyAndClaimsOfLargeFramesCostNothing(Hosting hosting)
      throws Exception {
    List<AutoCloseable> open = new ArrayList<>();
    try (Daemon daemon = start(hosting);
        Federate sender =
            new Federate(daemon.address(), HLA_EVOKED).join("sender").publish("Report")) {
      List<Federate> receivers = new ArrayList<>();
      for (int i = 0; i < 4; i++) {
        receivers.add(
            new Federate(daemon.address(), HLA_EVOKED).join("receiver " + i).subscribe("Report"));
      }
      open.addAll(receivers);
      for (int i = 0; i < 20; i++) {
        open.add(RawCaller.join(daemon.address(), "claimant " + i).send(64 << 20, new byte[100]));
      }
      try (RawCaller greedy = RawCaller.join(daemon.address(), "greedy")) {
        assertThat(greedy.send(Integer.MAX_VALUE).farewell())
            .isEqualTo("a frame exceeds 68157440 bytes");
      }

      sender.send("Report", "", new byte[64 << 20]);
      for (Federate receiver : receivers) {
        assertThat(receiver.next(Heard.Received.class).content().values().get("Body").length)
            .isEqualTo(64 << 20);
      }
    } finally {
      for (AutoCloseable each : open) {
        each.close();
      }
    }
  }

  @Test
  void messagesNamesAndFederationsPastTheirLimitAreRefusedByName() throws Exception {
    try (Daemon daemon =
            start(Hosting.PROCESS_EACH, "--max-message", "1", "--max-federations", "1");
        Federate federate = new Federate(daemon.address(), HLA_EVOKED)) {
      String longest = "x".repeat(16_384);
      String tooLong = longest + "x";
      String names = "16385 characters, and the limit is 16384";
      assertThatThrownBy(() -> federate.create(tooLong, Federate.FOM)).hasMessageEndingWith(names);
      assertThatThrownBy(() -> federate.join(tooLong)).hasMessageEndingWith(names);
      assertThatThrownBy(() -> federate.rti.joinFederationExecution(tooLong, Federate.RANGE))
          .hasMessageEndingWith(names);
      assertThatThrownBy(() -> federate.create("second", Federate.FOM))
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContainingAll("1 federations", "--max-federations");

      federate.join(longest).publish("Report").send("Report", "", new byte[1 << 20]);
      assertThatThrownBy(() -> federate.rti.reserveObjectInstanceName(tooLong))
          .isInstanceOf(IllegalName.class)
          .hasMessageEndingWith(names);
      assertThatThrownBy(() -> federate.send("Report", "x", new byte[1 << 20]))
          .hasMessageContainingAll("1048577 bytes", "--max-message");

      federate.rti.resignFederationExecution(ResignAction.NO_ACTION);
      federate.rti.destroyFederationExecution(Federate.RANGE);
      assertThat(federate.create("second", Federate.FOM)).isTrue();
    }
  }

  @Test
  void everyNameAndLabelMayBeAsLongAsItsLimit() throws Exception {
    try (Rti daemon = new Rti(Hosting.SINGLE_PROCESS)) {
      String longest = "한".repeat(16_384);
      Federate federate = daemon.connect(HLA_EVOKED);
      RTIambassador rti = federate.rti;
      rti.createFederationExecution(longest, Federate.FOM);
      rti.joinFederationExecution(longest, longest, longest);
      ObjectInstanceHandle object =
          federate.publish("Target", List.of("Position")).register("Target", longest);
      rti.registerFederationSynchronizationPoint(longest, null);

      assertThat(rti.getObjectInstanceName(object)).isEqualTo(longest);
      assertThat(federate.next(Heard.Announced.class).label()).isEqualTo(longest);
    }
  }

  @Test
  void theModulesOfACreateOrAJoinMayTakeOneMebibyteMoreThanAMessage(@TempDir Path folder)
      throws Exception {
    URL[] within = {padded(folder.resolve("within.fed"), (2 << 20) - 1024)};
    URL[] past = {padded(folder.resolve("past.fed"), 2 << 20)};
    try (Daemon daemon = start(Hosting.SINGLE_PROCESS, "--max-message", "1");
        Federate federate = new Federate(daemon.address(), HLA_EVOKED)) {
      assertThatThrownBy(() -> federate.create("large", past))
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContaining("--max-message");
      federate.create("large", within);
      assertThatThrownBy(() -> federate.rti.joinFederationExecution("t", "large", past))
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContaining("--max-message");
      federate.rti.joinFederationExecution("t", "large", within);
    }
  }

  private static URL padded(Path file, int bytes) throws IOException {
    return Files.writeString(file, "(FED" + " ".repeat(bytes - 5) + ")").toUri().toURL();
  }

  @Test
  void connectionsPastTheLimitAreRefusedAndSilentOnesDoNotCount() throws Exception {
    try (Daemon daemon =
            start(Hosting.SINGLE_PROCESS, "--max-connections", "2", "--handshake-timeout", "5");
        RawCaller silent = RawCaller.toDaemon(daemon.address());
        RawCaller alsoSilent = RawCaller.toDaemon(daemon.address()).send(100, new byte[10])) {
      try (Federate member = new Federate(daemon.address(), HLA_EVOKED)) {
        member.join("member");
        assertThatThrownBy(() -> new Federate(daemon.address(), HLA_EVOKED))
            .isInstanceOf(ConnectionFailed.class)
            .hasMessageContainingAll("2 connections", "--max-connections");
      }
      eventually(
          () ->
              assertThatCode(() -> new Federate(daemon.address(), HLA_EVOKED).close())
                  .doesNotThrowAnyException());

      for (RawCaller caller : List.of(silent, alsoSilent)) {
        assertThat(caller.next().getRefusal().getText())
            .isEqualTo("the handshake took over 5 s, which is the limit");
      }
    }
  }

  @Test
  void aCallerThatNeverReadsItsAnswersIsCutOff() throws Exception {
    try (Daemon daemon = start(Hosting.SINGLE_PROCESS);
        Federate federate = new Federate(daemon.address(), HLA_EVOKED);
        RawCaller deaf = RawCaller.toDaemon(daemon.address())) {
      String name = "x".repeat(16_000);
      federate.create(name, Federate.FOM);
      deaf.hello(0);
      assertThatThrownBy(
              () -> {
                for (int call = 1; call < 1_000_000; call++) {
                  deaf.send(Frame.newBuilder().setCall(call).setLocate(name));
                }
              })
          .isInstanceOf(IOException.class);

      assertThat(federate.federations()).containsExactly(name);
    }
  }

  @Test
  void aNameStaysTextInTheLog() throws Exception {
    try (Daemon daemon = start(Hosting.PROCESS_EACH);
        Federate federate = new Federate(daemon.address(), HLA_EVOKED)) {
      String name = "-x $(id) ${env:HOME} %n {}\nERROR \u001b[2J";
      String shown = "\"-x $(id) ${env:HOME} %n {}\\u000aERROR \\u001b[2J\"";
      federate.create(name, Federate.FOM);
      assertThat(daemon.creation()).contains("federation " + shown + " created");
      federate.rti.joinFederationExecution(name, name, name);
      assertThat(daemon.process().lineWith("joined"))
          .endsWith(shown + ": " + shown + " joined as type " + shown);
      assertThat(daemon.process().children().get(0).info().commandLine().orElseThrow())
          .doesNotContain("$(id)");
    }
  }
}
