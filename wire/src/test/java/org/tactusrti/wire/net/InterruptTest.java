package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;

class InterruptTest {
  @AutoClose private final ServiceThread thread = new ServiceThread("interrupt-test");

  @ParameterizedTest
  @EnumSource(Caller.Way.class)
  void anInterruptEndsAWaitAndClosesNothing(Caller.Way way) throws Exception {
    RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
    server.add(
        1,
        link ->
            new Recorder() {
              @Override
              public void receive(Packet packet) {
                Thread.currentThread().interrupt();
                link.send(packet);
              }
            },
        thread);
    Recorder receiver = new Recorder();

    try (Caller caller = new Caller(way)) {
      Thread.currentThread().interrupt();
      Link link = caller.open(server.port(), 1, receiver);
      caller.send(link, 1);
      caller.call(transport -> assertThat(transport.await(() -> false, Long.MAX_VALUE)).isFalse());
      assertThat(Thread.interrupted()).isTrue();

      caller.send(link, 2);
      caller.call(
          transport ->
              transport.await(
                  () -> receiver.calls.size() == 2 || receiver.loss.isDone(), Long.MAX_VALUE));
    }
    assertThat(receiver.calls).isEqualTo(List.of(1, 2));
  }
}
