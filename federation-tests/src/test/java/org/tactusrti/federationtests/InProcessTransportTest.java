package org.tactusrti.federationtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

/** A daemon and federates in one JVM. */
class InProcessTransportTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void federatesOfAnEmbeddedDaemonOpenNoSocket() throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS)) {
      Set<String> listening = sockets();

      Federate receiver = rti.join("receiver").subscribe("Report").subscribe("Beacon");
      Federate sender = rti.join("sender").publish("Report").publish("Beacon");
      sender.send("Report", "reliable", new byte[1 << 20]);
      assertThat(receiver.nextTag()).isEqualTo("reliable");
      sender.send("Beacon", "best effort");
      assertThat(receiver.nextTag()).isEqualTo("best effort");

      assertThat(listening).isNotEmpty().containsAll(sockets());
    }
  }

  /** The kernel's names for the sockets that this process has open. */
  private static Set<String> sockets() throws IOException {
    Set<String> sockets = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(Path.of("/proc/self/fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          sockets.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // It is no longer open, which is all that matters here.
        }
      }
    }
    sockets.removeIf(name -> !name.startsWith("socket:"));
    return sockets;
  }
}
