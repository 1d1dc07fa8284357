package org.tactusrti.rtiexec;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.tactusrti.rtiexec.monitor.Monitor;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.OperatorReply;

class MonitorPortTest {
  private static Monitor after(int port) throws IOException {
    return requireNonNull(
        new MonitorPort.Next()
            .open(
                Address.DEFAULT.withPort(port),
                request -> CompletableFuture.completedFuture(OperatorReply.getDefaultInstance()),
                Token.from(Map.of())));
  }

  @Test
  void itPrefersThePortAfterTheDaemons() {
    assertThat(MonitorPort.Next.after(Address.DEFAULT)).isEqualTo(8990);
    assertThat(MonitorPort.Next.after(Address.DEFAULT.withPort(0))).isZero();
  }

  @Test
  void ifThatIsTakenAnotherServes() throws IOException {
    try (Monitor first = after(0);
        Monitor second = after(first.address().getPort() - 1)) {
      assertThat(second.address()).isNotEqualTo(first.address());
    }
  }

  @Test
  void theLastPortHasNoNext() throws IOException {
    try (Monitor monitor = after(65_535)) {
      assertThat(monitor.address().getPort()).isPositive();
    }
  }
}
