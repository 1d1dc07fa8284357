package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;
import static org.tactusrti.federationtests.fixture.Hosting.SINGLE_PROCESS;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.FaultyAlgorithm;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.PluginJar;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.time.galt.GaltAlgorithm;

/** A GALT algorithm throws or does not load, and everyone concerned hears which one it was. */
class PluginFaultTest {
  private static final String NAMED = "the GALT algorithm \"faulty\"";
  private static final List<String> POSITION = List.of("Position");

  @TempDir Path folder;
  private Path jar;
  private Path trigger;

  @BeforeEach
  void pack() throws IOException {
    jar = FaultyAlgorithm.pack(folder);
    trigger = folder.resolve("trigger");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "canWait",
        "routed",
        "handed",
        "control",
        "settle",
        "deregulate",
        "timer",
        "regulate",
        "leave"
      })
  void aCoordinatorThatThrowsEndsTheFederation(String method) throws Exception {
    try (Rti rti = new Rti(SINGLE_PROCESS, options -> options.plugins(jar));
        Federate sender = join(rti.address(), "coordinator." + method, "exception", "sender");
        Federate receiver = join(rti.address(), HLA_IMMEDIATE, "receiver");
        Federate onlooker = rti.connect(HLA_EVOKED)) {
      receiver.constrained().subscribe("Target", POSITION);
      sender.regulating(1).publish("Target", POSITION);
      var target = sender.register("Target", "drone");
      var position = sender.values(target, Map.of("Position", new byte[1]));
      Files.createFile(trigger);

      try {
        sender.rti.updateAttributeValues(target, position, null, sender.time(5));
        advance(sender, 10);
        sender.rti.disableTimeRegulation();
        sender.rti.enableTimeRegulation(sender.rti.getTimeFactory().makeZero());
        sender.next();
        sender.rti.resignFederationExecution(ResignAction.DELETE_OBJECTS);
      } catch (NotConnected e) {
        assertThat(e).hasMessageContaining(NAMED);
      }

      assertThat(loss(receiver)).contains("the federation has ended", NAMED, "out of order");
      eventually(() -> assertThat(onlooker.federations()).isEmpty());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PROCESS_EACH, exception, IllegalStateException: out of order",
    "SINGLE_PROCESS, overflow, StackOverflowError",
    "PROCESS_EACH, exhaustion, OutOfMemoryError",
    "SINGLE_PROCESS, exhaustion, OutOfMemoryError"
  })
  void theLogAndABlockedCallerHearWhy(Hosting hosting, String fault, String cause)
      throws Exception {
    Map<String, String> smallHeap = Map.of("JDK_JAVA_OPTIONS", "-Xmx48m");
    try (Daemon daemon = Daemon.start(smallHeap, hosting, "--plugins", jar.toString());
        Federate caller = join(daemon.address(), "coordinator.deregulate", fault, "caller")) {
      caller.regulating(1);
      Files.createFile(trigger);

      assertThatThrownBy(
              () -> {
                caller.rti.disableTimeRegulation();
                caller.subscribe("Report");
              })
          .isInstanceOf(NotConnected.class);

      // A full heap is the FedExec's trouble, whichever code happens to meet it.
      String[] words =
          fault.equals("exhaustion")
              ? new String[] {cause, "-Xmx"}
              : new String[] {cause, NAMED, "faulty.jar"};
      assertThat(loss(caller)).contains(words);
      assertThat(daemon.process().lineWith("federation \"range\" ends")).contains(words);
      daemon.process().lineWith("at " + FaultyAlgorithm.class.getName());
      daemon.process().lineWith("federation \"range\" is gone");
      assertThat(daemon.process().handle().children()).isEmpty();
    }
  }

  @Test
  void anOperatorWhoseRequestMeetsAnErrorHearsWhy() throws Exception {
    try (Rti rti = new Rti(SINGLE_PROCESS, options -> options.plugins(jar));
        Federate stuck = join(rti.address(), "coordinator.leave", "overflow", "stuck");
        Federate other = join(rti.address(), HLA_EVOKED, "other")) {
      Files.createFile(trigger);
      String command = Checkout.commandJar().toString();

      try (Jvm operator =
          Jvm.start(
              Map.of(),
              List.of(
                  "-jar", command, "resign", Federate.RANGE, "stuck", "--rti", rti.address()))) {
        assertThat(operator.finish(1))
            .anySatisfy(line -> assertThat(line).contains("has ended", "StackOverflowError"));
      }

      stuck.next(Heard.Lost.class);
      assertThat(loss(other)).contains(NAMED, "StackOverflowError");
    }
  }

  @Test
  void aRefusalEndsOnlyTheLinkOfTheMemberThatItRefuses() throws Exception {
    try (Rti rti = new Rti(SINGLE_PROCESS, options -> options.plugins(jar));
        Federate refused = join(rti.address(), "coordinator.control", "refusal", "refused");
        Federate other = join(rti.address(), HLA_EVOKED, "other")) {
      refused.regulating(1).constrained();
      Files.createFile(trigger);

      refused.rti.timeAdvanceRequest(refused.time(1));

      assertThat(loss(refused)).contains("out of order", NAMED).doesNotContain("has ended");
      other.subscribe("Report");
    }
  }

  @Test
  void aCreationOrAJoinThatTheAlgorithmBreaksNamesIt() throws Exception {
    Files.createFile(trigger);
    Map<String, Class<?>> refusals =
        Map.of(
            "coordinator.new", RTIinternalError.class,
            "coordinator.join", FederationExecutionDoesNotExist.class,
            "member.new", RTIinternalError.class);
    for (String method : refusals.keySet()) {
      try (Rti rti = new Rti(SINGLE_PROCESS, options -> options.plugins(jar));
          Federate first = connect(rti.address(), method, "exception", HLA_EVOKED)) {
        assertThatThrownBy(() -> FaultyAlgorithm.join(first, "first", jar))
            .isInstanceOf(refusals.get(method))
            .hasMessageContainingAll(NAMED, "out of order");
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"changed, HLA_EVOKED", "control, HLA_EVOKED", "control, HLA_IMMEDIATE"})
  void aMemberSideThatThrowsLosesOnlyItsFederate(String method, CallbackModel model)
      throws Exception {
    try (Daemon daemon = Daemon.start(SINGLE_PROCESS, "--plugins", jar.toString());
        Federate victim = connect(daemon.address(), "member." + method, "exception", model)) {
      FaultyAlgorithm.join(victim, "victim", jar).regulating(1).constrained();
      Files.createFile(trigger);

      try {
        victim.rti.timeAdvanceRequest(victim.time(1));
        victim.rti.queryGALT();
      } catch (RTIinternalError | NotConnected e) {
        assertThat(e).hasMessageContaining(NAMED);
      }

      assertThat(loss(victim)).contains(NAMED, "out of order");
      assertThat(daemon.process().lineWith("\"victim\" was lost")).contains(NAMED);
      Files.delete(trigger);
      try (Federate successor = join(daemon.address(), HLA_EVOKED, "victim")) {
        successor.constrained().rti.timeAdvanceRequest(successor.time(7));
        assertThat(successor.next()).isEqualTo(new Heard.Granted(7));
      }
    }
  }

  @Test
  void eachBrokenJarIsNamedWhenTheDaemonStarts() throws Exception {
    Path plugins = Files.createDirectory(folder.resolve("my plug-ins"));
    Class<?> service = GaltAlgorithm.class;
    new PluginJar()
        .provides(service, "acme.Garbled")
        .file("acme/Garbled.class", new byte[16])
        .write(plugins.resolve("a.jar"));
    new PluginJar()
        .provides(service, Dependent.class.getName())
        .classes(Dependent.class)
        .write(plugins.resolve("b.jar"));
    new PluginJar().provides(service, "not a class name").write(plugins.resolve("c.jar"));
    new PluginJar()
        .provides(service, Unconstructible.class.getName())
        .classes(Unconstructible.class)
        .write(plugins.resolve("d.jar"));
    Files.writeString(plugins.resolve("e.jar"), "text");

    try (Jvm daemon = Daemon.launch(SINGLE_PROCESS, "--plugins", plugins.toString())) {
      daemon.lineWith("listening on ");

      Map.of(
              "a.jar", "ClassFormatError",
              "b.jar", "NoClassDefFoundError",
              "c.jar", "not a class name",
              "d.jar", "no licence",
              "e.jar", "cannot be read as a jar")
          .forEach(
              (file, cause) ->
                  assertThat(daemon.printed())
                      .anySatisfy(
                          line ->
                              assertThat(line).contains(plugins.resolve(file).toString(), cause)));
    }
  }

  /** A provider whose constructor throws. */
  public static class Unconstructible {
    public Unconstructible() {
      throw new IllegalStateException("no licence");
    }
  }

  /** What the jar of {@link Dependent} lacks. */
  public interface Library {}

  /** A provider that needs another jar. */
  public static final class Dependent implements Library {}

  private Federate connect(String address, String method, String fault, CallbackModel model)
      throws RTIexception {
    return new Federate(address + FaultyAlgorithm.setting(method, fault, trigger), model);
  }

  private Federate join(String address, String method, String fault, String name) throws Exception {
    return FaultyAlgorithm.join(connect(address, method, fault, HLA_EVOKED), name, jar);
  }

  private Federate join(String address, CallbackModel model, String name) throws Exception {
    return FaultyAlgorithm.join(new Federate(address, model), name, jar);
  }

  private static void advance(Federate federate, double time) throws RTIexception {
    federate.rti.timeAdvanceRequest(federate.time(time));
    federate.next();
  }

  /** Skips to the federate's {@code connectionLost}, and returns its reason. */
  private static String loss(Federate federate) throws RTIexception {
    Heard heard = federate.next();
    return heard instanceof Heard.Lost lost ? lost.reason() : loss(federate);
  }
}
