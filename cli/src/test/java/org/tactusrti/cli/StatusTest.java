package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.rtiexec.RtiExec;

class StatusTest {
  private static JsonObject federate(String address, String name) {
    JsonObject federation =
        Result.of("status", "--json", "--rti", address)
            .json()
            .getAsJsonArray("federations")
            .get(0)
            .getAsJsonObject();
    assertThat(federation.get("name").getAsString()).isEqualTo("Approach");
    return federation.getAsJsonArray("federates").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(each -> each.get("name").getAsString().equals(name))
        .findAny()
        .orElseThrow();
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(strings = {"--monitor=off", "--no-spare", "--single-process"})
  void aDirectLinkIsShownWhereverTheFedExecRuns(String option) throws Exception {
    try (Running daemon = Running.tactus("rti-exec", "--listen", "localhost:0", option);
        Stalled stalled = new Stalled(daemon.address(), "radar")) {
      String address = daemon.address();
      assertThat(Result.of("status", "--rti", address).out()).doesNotContain("Direct links");

      stalled.streamUntil(
          () ->
              Result.of("status", "--json", "--rti", address)
                  .out()
                  .matches("(?s).*\"shared_memory\":[1-9].*"));

      assertThat(federate(address, "tower").get("links"))
          .hasToString(
              "[{\"to\":\"pilot\",\"kind\":\"shared-memory\"},{\"to\":\"radar\",\"kind\":\"hub\"}]");
      assertThat(Result.of("status", "--rti", address).out())
          .contains("\n  Direct links by shared-memory: \"tower\" with \"pilot\".\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--monitor=off", "--single-process"})
  void aStallIsNamedLoggedOnceAndEndedByAnOperator(String option) throws Exception {
    try (Running daemon =
            Running.tactus("rti-exec", "--listen", "localhost:0", "--stall", "0.2", option);
        Stalled stalled = new Stalled(daemon.address(), "radar")) {
      String address = daemon.address();
      String sentence =
          "\"tower\" waits for time 40.0, held back by \"radar\", which is at time 20.0 with lookahead 4.0 and has not asked to advance.";
      Running.eventually()
          .until(
              daemon::err,
              log -> log.contains(sentence) && log.contains("\"pilot\" waits for time 42.0"));
      JsonObject tower = federate(address, "tower");
      assertThat(tower.get("time").toString()).isEqualTo("20.0");
      assertThat(tower.get("galt").toString()).isEqualTo("24.0");
      assertThat(tower.get("numbers").toString())
          .isEqualTo("{\"time\":20.0,\"lookahead\":5.0,\"galt\":24.0,\"requested_time\":40.0}");
      assertThat(tower.get("waiting_for").toString()).isEqualTo("[\"radar\"]");
      assertThat(federate(address, "radar").get("blocking").getAsBoolean()).isTrue();
      assertThat(Result.of("status", "--rti", address).out())
          .contains(sentence)
          .containsPattern("radar +20.0 +4.0 +45.0 +- +0 .*BLOCKING");

      assertThat(Result.of("resign", "Approach", "rader", "--rti", address).err())
          .hasLineCount(1)
          .contains("no federate named \"rader\"; it has \"tower\", \"pilot\", \"radar\"");
      assertThat(Result.of("resign", "Nowhere", "radar", "--rti", address).err())
          .contains("no federation named \"Nowhere\"");
      assertThat(Result.of("resign", "Approach", "radar", "--rti", address).status()).isZero();
      assertThat(stalled.blocker.heard.take()).endsWith("an operator has resigned this federate");
      assertThat(stalled.tower.heard.take()).isEqualTo("granted 40.0");
      assertThat(daemon.err()).containsOnlyOnce(sentence);

      Result refused = Result.of("destroy", "Approach", "--rti", address);
      assertThat(refused.status()).isOne();
      assertThat(refused.err()).contains("still has members", "--force");
      assertThat(Result.of("destroy", "Approach", "--force", "--rti", address).status()).isZero();
      assertThat(stalled.tower.heard.take()).endsWith("an operator has resigned this federate");
      assertThat(Result.of("status", "--rti", address).out())
          .isEqualTo("There is no federation.\n");
    }
  }

  @Test
  void aStoppedProcessIsShownAsSilent() throws Exception {
    try (RtiExec daemon =
            RtiExec.builder().listen("localhost:0").singleProcess(true).eviction(false).start();
        Running sleeper =
            new Running(
                new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-cp",
                    Running.TEST_CLASS_PATH,
                    Stalled.class.getName(),
                    daemon.address()))) {
      assertThat(sleeper.firstLine()).isEqualTo("ready");
      Stalled.Member waiter = new Stalled.Member(daemon.address(), "waiter", 1);
      sleeper.signal("STOP");
      waiter.advanceTo(10);
      Running.eventually()
          .until(() -> !federate(daemon.address(), "sleeper").get("answering").getAsBoolean());
      assertThat(federate(daemon.address(), "waiter").get("why").toString())
          .contains("held back by \\\"sleeper\\\"", "its process may be stopped");
      waiter.rti.resignFederationExecution(ResignAction.NO_ACTION);
      waiter.rti.disconnect();
    }
  }

  @Test
  void aSlowedSenderNamesOnlyItsOwnReceiver() throws Exception {
    ExecutorService threads = Executors.newCachedThreadPool();
    try (RtiExec daemon =
        RtiExec.builder().listen("localhost:0").singleProcess(true).maxWaitingMib(8).start()) {
      Foms.joinApproach(daemon.address());
      for (String call : List.of("Hold", "ClearedToLand")) {
        RTIambassador deaf = join(daemon, "deaf to " + call);
        RTIambassador sender = join(daemon, "sender of " + call);
        InteractionClassHandle type = sender.getInteractionClassHandle("RadioCall." + call);
        deaf.subscribeInteractionClass(type);
        sender.publishInteractionClass(type);
        var unused = threads.submit(() -> flood(sender, type));
      }

      Running.eventually()
          .untilAsserted(
              () ->
                  assertThat(Result.of("status", "--rti", daemon.address()).out())
                      .contains(
                          "\"sender of Hold\" waits to send, held back by \"deaf to Hold\", which is behind with its messages, and has callbacks that it is not taking.",
                          "\"sender of ClearedToLand\" waits to send, held back by \"deaf to ClearedToLand\", which is behind with its messages, and has callbacks that it is not taking."));
      assertThat(federate(daemon.address(), "deaf to Hold").get("blocking").getAsBoolean())
          .isTrue();
    } finally {
      threads.shutdown();
    }
    assertThat(threads.awaitTermination(1, TimeUnit.MINUTES)).isTrue();
  }

  private static RTIambassador join(RtiExec daemon, String name) throws RTIexception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, daemon.address());
    rti.joinFederationExecution(name, "test", "Approach");
    return rti;
  }

  /** Sends until the connection ends. */
  private static Void flood(RTIambassador sender, InteractionClassHandle type) throws RTIexception {
    ParameterHandleValueMap values = sender.getParameterHandleValueMapFactory().create(1);
    values.put(sender.getParameterHandle(type, "Callsign"), new byte[64 << 10]);
    while (true) {
      sender.sendInteraction(type, values, null);
    }
  }

  @Test
  void withNoDaemonItSaysHowToStartOne() throws Exception {
    String address;
    try (RtiExec daemon = RtiExec.builder().listen("localhost:0").start()) {
      address = daemon.address();
    }
    Result result = Result.of("status", "--rti", address);
    assertThat(result.status()).isOne();
    assertThat(result.err()).hasLineCount(1).contains("no RTI at " + address, "tactus rti-exec");
    assertThat(Result.of("status", "--rti", "a:b:c").status()).isEqualTo(2);
  }
}
