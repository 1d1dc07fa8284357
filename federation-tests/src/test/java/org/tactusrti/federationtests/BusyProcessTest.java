package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.PATIENCE;

import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.Certificate;
import org.tactusrti.federationtests.fixture.FaultyAlgorithm;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

/** A federate or a FedExec that is busy for longer than the silence timeout is not given up. */
class BusyProcessTest {
  private static final Duration SILENCE = FaultyAlgorithm.PAUSE.multipliedBy(3).dividedBy(5);

  @TempDir Path folder;

  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** The pause is under the LRC's lock or in the FedExec's turn. */
  @ParameterizedTest
  @CsvSource({
    "member.changed, SINGLE_PROCESS, false",
    "member.control, SINGLE_PROCESS, true",
    "coordinator.control, PROCESS_EACH, true"
  })
  void aLongPauseInAPluginLosesNobody(String method, Hosting hosting, boolean tls)
      throws Exception {
    Path jar = FaultyAlgorithm.pack(folder);
    Path trigger = folder.resolve("trigger");
    Certificate certificate = tls ? Certificate.make(folder, "localhost") : null;
    String settings =
        FaultyAlgorithm.setting(method, "pause", trigger)
            + (tls ? ";tlsTrust=" + certificate.file() : "");
    try (Rti rti =
            new Rti(
                hosting,
                options ->
                    (tls ? options.tls(certificate.file(), certificate.key()) : options)
                        .plugins(jar)
                        .stall(Duration.ofMillis(500))
                        .silenceTimeout(SILENCE));
        Federate leader = new Federate(rti.address() + settings, HLA_EVOKED);
        Federate follower = new Federate(rti.address() + settings, HLA_IMMEDIATE)) {
      FaultyAlgorithm.join(leader, "leader", jar).regulating(1).publish("Report");
      FaultyAlgorithm.join(follower, "follower", jar).constrained().subscribe("Report");
      byte[] body = new byte[8 << 20];
      new Random(1).nextBytes(body);
      follower.rti.timeAdvanceRequest(follower.time(5));
      leader.send("Report", "large", body);
      Files.createFile(trigger);

      leader.rti.timeAdvanceRequest(leader.time(10));

      assertThat(leader.next()).isEqualTo(new Heard.Granted(10));
      assertThat(follower.next(Heard.Received.class).content().values().get("Body"))
          .isEqualTo(body);
      assertThat(follower.next()).isEqualTo(new Heard.Granted(5));
      assertThat(trigger).as("the file that the pause deletes").doesNotExist();
      assertThat(leader.subscribe("Beacon").federations()).containsExactly(Federate.RANGE);
      assertThat(follower.subscribe("Beacon").federations()).containsExactly(Federate.RANGE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"create", "mim", "join"})
  void callsAndCallbacksGoOnWhileAModuleIsRead(String service) throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS)) {
      Federate federate = rti.connect(HLA_IMMEDIATE);
      federate.create("first", Federate.FOM);
      SlowSource source =
          new SlowSource(
              service.equals("mim") ? getClass().getResource("/small-mim.xml") : Federate.FOM);

      Future<?> call = threads.submit(() -> call(federate, service, source.url()));
      try {
        within(source.asked);
        assertThat(within(threads.submit(federate::federations))).containsExactly("first");
      } finally {
        source.mayAnswer.complete(null);
      }

      within(call);
    }
  }

  @Test
  void aJoinWhoseConnectionEndsWhileAModuleIsReadIsRefused() throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS)) {
      Federate federate = rti.connect(HLA_EVOKED);
      federate.create("first", Federate.FOM);
      SlowSource source = new SlowSource(Federate.FOM);

      Future<?> join = threads.submit(() -> call(federate, "join", source.url()));
      try {
        within(source.asked);
        within(
            threads.submit(
                () -> {
                  federate.rti.disconnect();
                  return federate;
                }));
      } finally {
        source.mayAnswer.complete(null);
      }

      assertThatThrownBy(() -> within(join)).hasCauseInstanceOf(NotConnected.class);
    }
  }

  private static Federate call(Federate federate, String service, URL module) throws RTIexception {
    switch (service) {
      case "create" -> federate.rti.createFederationExecution("second", module);
      case "mim" ->
          federate.rti.createFederationExecution("second", new URL[] {Federate.FOM}, module);
      default -> federate.rti.joinFederationExecution("test", "first", new URL[] {module});
    }
    return federate;
  }

  private static <V> V within(Future<V> result) throws Exception {
    return result.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  /** Serves a file once the test lets it. */
  private static final class SlowSource extends URLStreamHandler {
    final CompletableFuture<Void> asked = new CompletableFuture<>();
    final CompletableFuture<Void> mayAnswer = new CompletableFuture<>();
    private final URL file;

    SlowSource(URL file) {
      this.file = file;
    }

    URL url() throws IOException {
      return new URL(null, "slow:module.xml", this);
    }

    @Override
    protected URLConnection openConnection(URL url) {
      return new URLConnection(url) {
        @Override
        public void connect() {}

        @Override
        public InputStream getInputStream() throws IOException {
          asked.complete(null);
          mayAnswer.join();
          return file.openStream();
        }
      };
    }
  }
}
