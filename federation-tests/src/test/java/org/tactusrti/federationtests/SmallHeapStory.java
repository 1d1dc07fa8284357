package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Modules;

/** The range federation, with the class {@code Wide} added, at a daemon with a 64 MiB heap. */
abstract class SmallHeapStory {
  static final int MIB = 1 << 20;
  static final String WIDE = "Wide";
  static final List<String> ATTRIBUTES = Modules.attributes(20);

  @TempDir Path folder;
  Daemon daemon;

  /** A member that publishes {@code Report} and all of {@code Wide}. */
  Federate publisher;

  private Federate witness;
  private final Deque<AutoCloseable> open = new ArrayDeque<>();

  void start(Hosting hosting) throws Exception {
    daemon = closing(Daemon.start(Map.of("JDK_JAVA_OPTIONS", "-Xmx64m"), hosting));
    publisher = connect(HLA_EVOKED);
    publisher.create(
        Federate.RANGE, Federate.FOM, Modules.withClass(folder, WIDE, ATTRIBUTES.size(), 0));
    publisher.join("publisher").publish("Report").publish(WIDE, ATTRIBUTES);
    witness = join("witness");
  }

  @AfterEach
  void closeAll() throws Exception {
    // The daemon goes first, so that no federate waits for it.
    for (AutoCloseable each : open) {
      each.close();
    }
  }

  <C extends AutoCloseable> C closing(C resource) {
    open.add(resource);
    return resource;
  }

  Federate connect(CallbackModel model) throws RTIexception {
    return closing(new Federate(daemon.address(), model));
  }

  /** A member that takes its callbacks unasked. */
  Federate join(String name) throws RTIexception {
    Federate federate = connect(HLA_IMMEDIATE);
    federate.rti.joinFederationExecution(name, "test", Federate.RANGE);
    return federate;
  }

  void assertNoMemoryFor(String what, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll("the FedExec has no memory for " + what, "its limit is", "-Xmx");
  }

  /** A member that has been there from the start can still subscribe, and be sent a report. */
  void assertGoesOn(Federate sender) throws RTIexception {
    witness.subscribe("Report");
    sender.publish("Report").send("Report", "still there", new byte[MIB / 2]);
    Heard heard;
    do {
      heard = witness.next();
      assertThat(heard).isNotInstanceOf(Heard.Lost.class);
    } while (!(heard instanceof Heard.Received));
    assertThat(((Heard.Received) heard).content().tag()).isEqualTo("still there");
  }
}
