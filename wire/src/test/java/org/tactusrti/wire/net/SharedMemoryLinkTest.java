package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.LinkKind;

/** What an open shared-memory link carries. */
class SharedMemoryLinkTest {
  @AutoClose private final LinkEnd listener = new LinkEnd();
  @AutoClose private final LinkEnd dialer = new LinkEnd();

  @AutoClose private final ServiceThread thread = new ServiceThread("shared-memory-test");

  @BeforeEach
  void link() {
    dialer.linkTo(listener);
  }

  @Test
  void framesOfAnySizeArriveWholeAndInOrderBothWays() throws Exception {
    assertThat(listener.kind).isEqualTo(dialer.kind).isEqualTo(LinkKind.SHARED_MEMORY);
    Random random = new Random(1);
    Packet[] frames = new Packet[400];
    for (int i = 0; i < frames.length; i++) {
      int size = i % 100 == 7 ? 3 * RingFile.RING_BYTES : random.nextInt(1 << random.nextInt(18));
      byte[] body = new byte[size];
      random.nextBytes(body);
      frames[i] = LinkEnd.frame(i, body);
      dialer.send(frames[i]);
      listener.send(frames[i]);
    }
    for (Packet frame : frames) {
      assertThat(Arrays.mismatch(listener.next().bytes(), frame.bytes())).isEqualTo(-1);
      assertThat(Arrays.mismatch(dialer.next().bytes(), frame.bytes())).isEqualTo(-1);
    }
  }

  @Test
  void whatWasSentBeforeClosingArrivesBeforeTheLoss() throws Exception {
    dialer.caller.call(
        unused -> {
          dialer.link().send(LinkEnd.frame(1, new byte[3 * RingFile.RING_BYTES]));
          dialer.link().close("it has resigned");
        });

    assertThat(listener.reason()).isEqualTo("it has resigned");
    assertThat(listener.next().epoch()).isEqualTo(1);
    assertThat(dialer.loss).isNotDone();
  }

  @Test
  void aCallDoesNotWaitForAPeerThatReadsNothing() throws Exception {
    listener.caller.call(
        held -> {
          for (int i = 0; i < 4; i++) {
            dialer.send(LinkEnd.frame(i, new byte[Limits.MIB]));
          }
        });

    for (int i = 0; i < 4; i++) {
      assertThat(listener.next().epoch()).isEqualTo(i);
    }
  }

  @Test
  void aThreadThatItsRingsKeepBusyStillHearsItsSockets() throws Exception {
    try (LinkEnd busy = new Echo();
        LinkEnd other = new Echo()) {
      RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
      server.add(
          1,
          link ->
              new Recorder() {
                @Override
                public void receive(Packet packet) {
                  link.send(packet);
                }
              },
          thread);
      Recorder answers = new Recorder();
      Link hub = busy.caller.open(server.port(), 1, answers);
      busy.linkTo(other);
      for (int i = 0; i < 64; i++) {
        busy.send(LinkEnd.frame(i, new byte[Buffers.BYTES]));
      }

      busy.caller.call(
          transport -> {
            hub.send(Frames.done().setCall(9));
            assertThat(transport.await(() -> !answers.calls.isEmpty(), 30_000_000_000L)).isTrue();
          });

      assertThat(answers.calls).containsExactly(9);
    }
  }

  private static final class Echo extends LinkEnd {
    @Override
    public void receive(Packet packet) {
      link().send(packet);
    }
  }
}
