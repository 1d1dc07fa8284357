package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.Token;

@ParameterizedClass
@EnumSource(Caller.Way.class)
class HeartbeatTest {
  private static final long SILENCE_MILLIS = 2000;

  @AutoClose private final ServiceThread thread = new ServiceThread("heartbeat-test");
  @AutoClose private final Caller caller;

  HeartbeatTest(Caller.Way way) {
    caller = new Caller(way);
  }

  /** No socket takes so large a frame at once, and no heartbeat can go in the middle of it. */
  @Test
  void aServiceThatPausesInTheMiddleOfAFrameIsNotSilent() throws Exception {
    byte[] large = new byte[32 << 20];
    new Random(1).nextBytes(large);
    Limits limits = Limits.of(Limits.DEFAULT.toBounds().setSilenceMillis(SILENCE_MILLIS).build());
    RtiServer server =
        new RtiServer(
            new Address("localhost", 0), new Policy(limits, Token.NONE, null), thread, false);
    server.add(
        1,
        link ->
            new Recorder() {
              @Override
              public void receive(Packet packet) {
                link.send(TimeSignal.of(false, 0, new byte[0], large));
                thread.execute(HeartbeatTest::pause);
              }
            },
        thread);
    CompletableFuture<ByteString> answer = new CompletableFuture<>();
    Recorder recorder =
        new Recorder() {
          @Override
          public void receive(Packet packet) {
            answer.complete(ByteString.copyFrom(((TimeSignal) packet).signal()));
          }

          @Override
          public void lost(String reason) {
            answer.completeExceptionally(new AssertionError(reason));
          }
        };

    caller.send(caller.open(server.port(), 1, recorder), 1);

    assertThat(answer.get(60, TimeUnit.SECONDS).equals(ByteString.copyFrom(large))).isTrue();
  }

  private static void pause() {
    try {
      Thread.sleep(2 * SILENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
