package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.TimeSignal;

@ParameterizedClass
@EnumSource(Caller.Way.class)
class FailedWriteTest {
  @AutoClose private final ServiceThread thread = new ServiceThread("failed-write-test");
  private final Caller.Way way;

  FailedWriteTest(Caller.Way way) {
    this.way = way;
  }

  /** The service is kept from reading until the caller has gone, and then writes to it first. */
  @Test
  void theLastFramesAndTheReasonOfAnEndThatHasGoneStillArrive() throws Exception {
    CompletableFuture<Void> busy = new CompletableFuture<>();
    CompletableFuture<Void> gone = new CompletableFuture<>();
    CompletableFuture<Link> accepted = new CompletableFuture<>();
    Recorder service =
        new Recorder() {
          @Override
          public void receive(Packet packet) {
            super.receive(packet);
            if (busy.complete(null)) {
              gone.orTimeout(60, TimeUnit.SECONDS).join();
              byte[] severalWrites = new byte[1 << 20];
              accepted.join().send(TimeSignal.of(false, 0, new byte[0], severalWrites));
            }
          }
        };
    RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
    server.add(
        1,
        link -> {
          accepted.complete(link);
          return service;
        },
        thread);

    Caller caller = new Caller(way);
    Link link = caller.open(server.port(), 1, new Recorder());
    caller.send(link, 1);
    busy.get(60, TimeUnit.SECONDS);
    caller.send(link, 2);
    caller.leave(link, "the work is done");
    gone.complete(null);

    assertThat(service.loss.get(60, TimeUnit.SECONDS)).isEqualTo("the work is done");
    assertThat(service.calls).containsExactly(1, 2);
  }
}
