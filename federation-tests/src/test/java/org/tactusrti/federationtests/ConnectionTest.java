package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import com.sun.management.UnixOperatingSystemMXBean;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.federationtests.program.SilentFederation;

class ConnectionTest {
  /** The watch for stalls would start one of the JDK's own threads in the middle of a slow run. */
  @AutoClose
  private final Rti rti = new Rti(Hosting.SINGLE_PROCESS, options -> options.stall(Duration.ZERO));

  @Test
  void noDaemonIsOneLineThatSaysHowToStartOne() throws Exception {
    // Holding the port without listening keeps anything else from answering on it.
    try (Socket unheard = new Socket()) {
      unheard.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String address = "localhost:" + unheard.getLocalPort();
      Set<Thread> before = threads();

      assertThatThrownBy(() -> new Federate(address, HLA_EVOKED))
          .isInstanceOf(ConnectionFailed.class)
          .hasMessageStartingWith("no RTI at " + address + " (Connection refused")
          .hasMessageEndingWith("start one with \"tactus rti-exec\" or set TACTUS_RTI")
          .hasMessageNotContaining("\n");
      eventually(() -> assertThat(threads()).isSubsetOf(before));
    }
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void aThousandConnectionsLeaveNoThreadDescriptorOrFederate() throws Exception {
    visit(0);
    Set<Thread> threads = threads();
    long descriptors = descriptors();

    List<WeakReference<Federate>> visitors = new ArrayList<>();
    for (int i = 0; i < 1000; i++) {
      visitors.add(visit(i));
    }

    eventually(() -> assertThat(threads()).isSubsetOf(threads));
    eventually(() -> assertThat(descriptors()).isLessThanOrEqualTo(descriptors));
    eventually(
        () -> {
          System.gc();
          assertThat(visitors).allMatch(visitor -> visitor.refersTo(null));
        });
  }

  /** Uses both callback models, and now and then a FedExec link with its UDP socket. */
  private WeakReference<Federate> visit(int i) throws RTIexception {
    try (Federate federate = new Federate(rti.address(), i % 2 == 0 ? HLA_EVOKED : HLA_IMMEDIATE)) {
      if (i % 25 == 0) {
        federate.join("visitor");
      }
      return new WeakReference<>(federate);
    }
  }

  @Test
  void anAmbassadorConnectsAgainAfterADisconnect() throws Exception {
    Federate federate = rti.join("again");
    assertThatThrownBy(() -> federate.rti.connect(federate, HLA_EVOKED, rti.address()))
        .isInstanceOf(AlreadyConnected.class);
    assertThatThrownBy(federate.rti::disconnect).isInstanceOf(FederateIsExecutionMember.class);
    federate.close();
    assertThatThrownBy(federate::federations).isInstanceOf(NotConnected.class);

    federate.rti.connect(federate, HLA_EVOKED, rti.address());
    assertThat(federate.federations()).containsExactly(Federate.RANGE);
  }

  @Test
  void theEnvironmentNamesTheRtiAndAnUnknownKeyIsWarnedOf() throws Exception {
    try (Jvm visitor =
        Jvm.start(
            Map.of("TACTUS_RTI", rti.address()),
            List.of("-cp", Jvm.classPath(), SilentFederation.class.getName(), "tint=red"))) {
      assertThat(visitor.finish())
          .anyMatch(
              line -> line.endsWith("ignoring the unknown key \"tint\" in the local settings"));
    }
    assertThat(rti.connect(HLA_EVOKED).federations()).containsExactly(Federate.RANGE);
  }

  private static Set<Thread> threads() {
    return Thread.getAllStackTraces().keySet();
  }

  private static long descriptors() {
    return ((UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean())
        .getOpenFileDescriptorCount();
  }
}
