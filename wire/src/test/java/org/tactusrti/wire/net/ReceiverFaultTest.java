package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;

/** A receiver that throws ends its own link, and not the thread that other links need. */
@ParameterizedClass
@EnumSource(Caller.Way.class)
class ReceiverFaultTest {
  @AutoClose private final ServiceThread thread = new ServiceThread("receiver-fault-test");
  @AutoClose private final Caller caller;
  private final CompletableFuture<Integer> served = new CompletableFuture<>();
  private RtiServer server;

  ReceiverFaultTest(Caller.Way way) {
    caller = new Caller(way);
  }

  @BeforeEach
  void listen() throws IOException {
    server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void atTheServer(boolean whenSettling) throws Exception {
    server.add(1, link -> faulty(whenSettling), thread);
    server.add(2, link -> serving(), thread);
    Recorder victim = new Recorder();

    caller.send(caller.open(server.port(), 1, victim), 1);
    assertThat(victim.loss.get(30, TimeUnit.SECONDS))
        .startsWith("a frame could not be handled")
        .contains("out of order");

    caller.send(caller.open(server.port(), 2, new Recorder()), 2);
    assertThat(served.get(30, TimeUnit.SECONDS)).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void atTheClient(boolean whenSettling) throws Exception {
    server.add(1, ReceiverFaultTest::echo, thread);
    Recorder faulty = faulty(whenSettling);
    Link sound = caller.open(server.port(), 1, serving());

    caller.send(caller.open(server.port(), 1, faulty), 1);
    assertThat(faulty.loss.get(30, TimeUnit.SECONDS)).contains("out of order");

    caller.send(sound, 2);
    assertThat(served.get(30, TimeUnit.SECONDS)).isEqualTo(2);
  }

  private static Receiver echo(Link link) {
    return new Recorder() {
      @Override
      public void receive(Packet packet) {
        link.send(packet);
      }
    };
  }

  private Receiver serving() {
    return new Recorder() {
      @Override
      public void receive(Packet packet) {
        served.complete(Frames.require(packet).getCall());
      }
    };
  }

  private static Recorder faulty(boolean whenSettling) {
    return new Recorder() {
      @Override
      public void receive(Packet packet) {
        super.receive(packet);
        if (!whenSettling) {
          throw new IllegalStateException("out of order");
        }
      }

      @Override
      public void settle() {
        if (whenSettling && !calls.isEmpty()) {
          throw new IllegalStateException("out of order");
        }
      }
    };
  }
}
