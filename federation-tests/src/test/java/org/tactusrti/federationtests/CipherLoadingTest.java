package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Rti;

/**
 * Loading the JDK's ciphers takes longer than many a whole run, so it waits until they are used.
 */
class CipherLoadingTest {
  @ParameterizedTest
  @CsvSource({"Report, false", "Beacon, true"})
  void onlyBestEffortLoadsUdpAndItsCipher(String interaction, boolean loaded) throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS);
        Jvm subscriber =
            Jvm.start(
                Map.of(),
                List.of(
                    "-Xlog:class+load",
                    "-cp",
                    Jvm.classPath(),
                    Subscriber.class.getName(),
                    rti.address(),
                    interaction))) {
      String classes = String.join("\n", subscriber.finish());

      assertThat(classes.contains(" javax.crypto.")).as("ciphers").isEqualTo(loaded);
      assertThat(classes.contains(" java.nio.channels.Datagram")).as("UDP").isEqualTo(loaded);
      assertThat(classes.contains(" javax.net.ssl.")).as("TLS").isFalse();
    }
  }

  /** Joins, subscribes to one interaction class, and leaves. */
  static final class Subscriber {
    private Subscriber() {}

    public static void main(String[] args) throws Exception {
      try (Federate federate = new Federate(args[0], HLA_EVOKED)) {
        federate.join("subscriber").subscribe(args[1]);
      }
    }
  }
}
