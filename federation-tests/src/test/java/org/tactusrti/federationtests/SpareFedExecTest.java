package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.ResignAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.PluginJar;
import org.tactusrti.federationtests.program.TimeManagedFederation;

/** The FedExec process that the {@code rti-exec} command starts ahead of the next federation. */
class SpareFedExecTest {
  @AutoClose private Jvm daemon;
  private String address;

  /** Starts the daemon, and returns its first spare. */
  private ProcessHandle start(Map<String, String> environment, String... options) throws Exception {
    List<String> command = new ArrayList<>(List.of("-jar", Checkout.commandJar().toString()));
    command.addAll(List.of("rti-exec", "--listen", "localhost:0"));
    command.addAll(List.of(options));
    daemon = Jvm.start(environment, command);
    address = daemon.lineWith("listening on ").replace("listening on ", "");
    return childOtherThan();
  }

  private ProcessHandle childOtherThan(ProcessHandle... known) {
    List<ProcessHandle> others = new ArrayList<>();
    eventually(
        () -> {
          others.clear();
          others.addAll(daemon.children());
          others.removeAll(List.of(known));
          assertThat(others)
              .hasSize(1)
              .allMatch(child -> child.info().commandLine().orElse("").contains("FedExecProcess"));
        });
    return others.get(0);
  }

  @Test
  void itIsNoFederationUntilTheNextOneTakesIt() throws Exception {
    ProcessHandle spare = start(Map.of("TACTUS_FRAME_LOG", "stderr"));
    try (Federate member = new Federate(address, HLA_EVOKED)) {
      assertThat(member.federations()).isEmpty();
      member.join("member").rti.resignFederationExecution(ResignAction.NO_ACTION);
      ProcessHandle next = childOtherThan(spare);
      assertThat(member.federations()).containsExactly(Federate.RANGE);

      member.rti.destroyFederationExecution(Federate.RANGE);
      assertThat(daemon.children()).containsExactly(next);
    }
    assertThat(daemon.printed()).noneMatch(line -> line.contains("warm-up"));
  }

  @Test
  void aFederationTakesItInTheMiddleOfItsWarmUp() throws Exception {
    start(Map.of("JAVA_TOOL_OPTIONS", "-Xlog:class+load"));
    daemon.lineWith("rtiexec.WarmUpFederate ");
    assertThat(TimeManagedFederation.play(address)).isEqualTo(TimeManagedFederation.TRACE);
    assertThat(daemon.printed())
        .noneMatch(line -> line.contains("warm-up") || line.contains("log4j.core.LoggerContext"));
  }

  @Test
  void theNextStartsWhileTheNewestFederationIsQuiet() throws Exception {
    ProcessHandle spare = start(Map.of());
    try (Federate member = new Federate(address, HLA_EVOKED)) {
      member.join("member");
      ProcessHandle next = childOtherThan(spare);
      assertThat(daemon.children()).containsExactlyInAnyOrder(spare, next);
    }
  }

  @Test
  void itEndsWithADaemonThatIsKilled() throws Exception {
    ProcessHandle spare = start(Map.of());
    daemon.kill();
    // An orphan stays in the process table if nobody reaps it, but then it has no command.
    eventually(() -> assertThat(spare.info().command()).isEmpty());
  }

  @Test
  void oneThatDiesIsReplacedButNotForEver() throws Exception {
    ProcessHandle spare = start(Map.of());
    for (int i = 0; i < 2; i++) {
      spare.destroyForcibly();
      daemon.lineWith("the spare FedExec process has ended; starting another");
      spare = childOtherThan(spare);
    }
    spare.destroyForcibly();
    daemon.lineWith("there will be none until a federation has been created");
    assertThat(daemon.children()).isEmpty();

    try (Federate member = new Federate(address, HLA_EVOKED)) {
      member.join("member").rti.resignFederationExecution(ResignAction.NO_ACTION);
      eventually(() -> assertThat(daemon.children()).hasSize(2));
    }
  }

  @Test
  void itHasThePlugins() throws Exception {
    ProcessHandle spare = start(Map.of(), "--plugins", Checkout.exampleGaltJar().toString());
    try (Federate creator = new Federate(address + " galt=samadi", HLA_EVOKED)) {
      assertThat(creator.create(Federate.RANGE, Federate.FOM)).isTrue();
      assertThat(spare.isAlive()).isTrue();
      creator.rti.destroyFederationExecution(Federate.RANGE);
      assertThat(spare.isAlive()).isFalse();
    }
  }

  @Test
  void itIsNotUsedOnceAPluginHasChanged(@TempDir Path folder) throws Exception {
    Path jar = new PluginJar().file("empty", new byte[0]).write(folder.resolve("plugin.jar"));
    ProcessHandle spare = start(Map.of(), "--plugins", jar.toString());
    Files.copy(Checkout.exampleGaltJar(), jar, StandardCopyOption.REPLACE_EXISTING);
    try (Federate creator = new Federate(address + " galt=samadi", HLA_EVOKED)) {
      assertThat(creator.create(Federate.RANGE, Federate.FOM)).isTrue();
      eventually(() -> assertThat(spare.isAlive()).isFalse());
    }
  }
}
