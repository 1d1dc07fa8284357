package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;

/** No error on a service's thread, or on a client's, leaves the other end waiting. */
@ParameterizedClass
@EnumSource(Caller.Way.class)
class ServiceFailureTest {
  @AutoClose private final ServiceThread thread = new ServiceThread("service-failure-test");
  @AutoClose private final Caller caller;
  private final Caller.Way way;

  ServiceFailureTest(Caller.Way way) {
    this.way = way;
    caller = new Caller(way);
  }

  @ParameterizedTest
  @ValueSource(strings = {"frame", "settling", "loss", "task", "timer"})
  void anErrorEndsEveryLinkOfAServiceThatCannotOutliveIt(String place) throws Exception {
    RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
    thread.execute(() -> thread.whenFailed(fault -> thread.close("failed: " + fault.getMessage())));
    server.add(1, link -> failingIn(place), thread);
    Recorder bystander = new Recorder();
    caller.open(server.port(), 1, bystander);

    try (Caller other = new Caller(way)) {
      other.send(other.open(server.port(), 1, new Recorder()), 1);
    }

    assertThat(bystander.loss.get(30, TimeUnit.SECONDS)).isEqualTo("failed: " + place);
  }

  @Test
  void anErrorInAClientEndsItsLinkAndTellsTheService() throws Exception {
    RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
    CompletableFuture<String> serviceHeard = new CompletableFuture<>();
    server.add(1, link -> echo(link, serviceHeard), thread);
    Recorder client = failingIn("frame");

    caller.send(caller.open(server.port(), 1, client), 1);

    assertThat(client.loss.get(30, TimeUnit.SECONDS)).contains("StackOverflowError");
    assertThat(serviceHeard.get(30, TimeUnit.SECONDS)).contains("StackOverflowError");
  }

  private static Recorder echo(Link link, CompletableFuture<String> heard) {
    return new Recorder() {
      @Override
      public void receive(Packet packet) {
        link.send(packet);
      }

      @Override
      public void lost(String reason) {
        heard.complete(reason);
      }
    };
  }

  private Recorder failingIn(String place) {
    return new Recorder() {
      @Override
      public void receive(Packet packet) {
        super.receive(packet);
        reach("frame");
        thread.execute(() -> reach("task"));
        thread.after(Duration.ZERO, () -> reach("timer"));
      }

      @Override
      public void settle() {
        if (!calls.isEmpty()) {
          reach("settling");
        }
      }

      @Override
      public void lost(String reason) {
        super.lost(reason);
        reach("loss");
      }

      private void reach(String here) {
        if (here.equals(place)) {
          throw new StackOverflowError(place);
        }
      }
    };
  }
}
