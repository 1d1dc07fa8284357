package org.tactusrti.federationtests.containers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Conditions.PATIENCE;

import com.github.dockerjava.api.command.InspectContainerResponse.ContainerState;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;
import org.testcontainers.containers.ExecConfig;
import org.testcontainers.containers.GenericContainer;

/** A container that has been started. It is watched through the engine, never through a port. */
record Host(String name, GenericContainer<?> container) {

  /** Waits for a line of its output that holds this text. */
  Host await(String text) {
    eventually(() -> assertThat(container.getLogs()).as(name).contains(text));
    return this;
  }

  /** Checks that it ends by itself with this status, and returns its output. */
  List<String> finish(long status) {
    eventually(() -> assertThat(state().getRunning()).as(this::output).isFalse());
    assertThat(state().getExitCodeLong()).as(this::output).isEqualTo(status);
    return container.getLogs().lines().toList();
  }

  /** What a {@link Station} printed, once it has ended well. */
  StationOutput logbook() {
    return new StationOutput(name, finish(0));
  }

  /** The exit status of its health check, run now: not every engine has a timer for it. */
  int checkHealth(Map<String, String> environment) throws IOException, InterruptedException {
    List<String> check = container.getContainerInfo().getConfig().getHealthcheck().getTest();
    assertThat(check).startsWith("CMD");
    String[] command = check.stream().skip(1).toArray(String[]::new);
    return container
        .execInContainer(ExecConfig.builder().command(command).envVars(environment).build())
        .getExitCode();
  }

  String user() {
    return container.getContainerInfo().getConfig().getUser();
  }

  void kill() {
    container.getDockerClient().killContainerCmd(container.getContainerId()).exec();
  }

  /** Disconnects it from the network: the process lives on, and no connection is closed. */
  void disconnect() {
    container
        .getDockerClient()
        .disconnectFromNetworkCmd()
        .withNetworkId(container.getNetwork().getId())
        .withContainerId(container.getContainerId())
        .exec();
  }

  String output() {
    return name + " printed:\n" + container.getLogs();
  }

  private ContainerState state() {
    return container.getCurrentContainerInfo().getState();
  }

  /** Each look is a call to the engine, which shares its cores with the federation. */
  private static void eventually(ThrowingRunnable assertion) {
    Awaitility.await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(200))
        .atMost(PATIENCE)
        .untilAsserted(assertion);
  }
}
