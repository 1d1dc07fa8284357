package org.tactusrti.federationtests.containers;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.model.Capability;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.startupcheck.StartupCheckStrategy;
import org.testcontainers.containers.wait.strategy.AbstractWaitStrategy;
import org.testcontainers.images.builder.Transferable;

/** A private network, and containers of the image on it. Closing it removes them all. */
final class ContainerNetwork implements AutoCloseable {
  /** The daemon's host name. */
  static final String RTI = "rti";

  /** These JVMs are short-lived, and many run at once. */
  private static final String JVM = "-Xmx128m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Image image;
  private final Network network = Network.newNetwork();
  private final List<GenericContainer<?>> containers = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private final Map<String, String> files = new HashMap<>();

  ContainerNetwork(Image image) {
    this.image = image;
    set("JAVA_TOOL_OPTIONS", JVM);
    set("TACTUS_RTI", RTI);
    set("TACTUS_TOKEN", UUID.randomUUID().toString());
  }

  /** Sets a variable for the containers that start from now on. */
  ContainerNetwork set(String variable, String value) {
    environment.put(variable, value);
    return this;
  }

  /** Puts a file into the containers that start from now on. */
  ContainerNetwork put(String path, String text) {
    files.put(path, text);
    return this;
  }

  /** Starts the image's own command with these options added, and waits until it listens. */
  Host daemon(String... options) {
    List<String> command = new ArrayList<>(image.command());
    command.addAll(List.of(options));
    return tactus(RTI, command).await("listening on ");
  }

  /** Starts the {@code tactus} command. */
  Host tactus(String name, List<String> arguments) {
    return start(name, image.name, arguments.stream());
  }

  /** Starts a {@link Station}. */
  Host station(String name, String... orders) {
    return start(name, image.station, Stream.concat(Stream.of(name), Stream.of(orders)));
  }

  private Host start(String name, String imageName, Stream<String> arguments) {
    GenericContainer<?> container = new GenericContainer<>(imageName);
    containers.add(container);
    files.forEach((path, text) -> container.withCopyToContainer(Transferable.of(text), path));
    container
        .withCommand(arguments.toArray(String[]::new))
        .withImagePullPolicy(any -> false)
        .withNetwork(network)
        .withNetworkAliases(name)
        .withEnv(environment)
        .withCreateContainerCmdModifier(
            create -> create.getHostConfig().withCapDrop(Capability.ALL))
        .withStartupCheckStrategy(new Unchecked())
        .waitingFor(new Unawaited())
        .start();
    return new Host(name, container);
  }

  @Override
  public void close() {
    containers.parallelStream().forEach(GenericContainer::stop);
    network.close();
  }

  /** A federate may be over, or have been refused, before anyone looks. */
  private static final class Unchecked extends StartupCheckStrategy {
    @Override
    public StartupStatus checkStartupState(DockerClient engine, String container) {
      return StartupStatus.SUCCESSFUL;
    }
  }

  private static final class Unawaited extends AbstractWaitStrategy {
    @Override
    protected void waitUntilReady() {}
  }
}
