package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.TimeSignal;

/** Frames that share a write, or wait for a full stream, are neither stranded nor reordered. */
@ParameterizedClass
@EnumSource(Caller.Way.class)
class BatchingTest {
  @AutoClose private final ServiceThread thread = new ServiceThread("batching-test");
  @AutoClose private final Caller caller;

  BatchingTest(Caller.Way way) {
    caller = new Caller(way);
  }

  @Test
  void anUnhurriedFrameGoesEvenIfNoneFollows() throws Exception {
    assertThat(
            answers(
                2,
                link -> {
                  link.sendUnhurried(frame(1, 10));
                  link.sendUnhurried(frame(2, 10));
                }))
        .containsExactly(1, 2);
  }

  @Test
  void framesKeepTheirOrderThroughAFullSocket() throws Exception {
    List<Integer> numbers = IntStream.rangeClosed(1, 3000).boxed().toList();
    Random random = new Random(1);
    assertThat(
            answers(
                numbers.size(),
                link -> {
                  for (int number : numbers) {
                    Packet packet = frame(number, random.nextInt(1 << random.nextInt(19)));
                    if (random.nextBoolean()) {
                      link.send(packet);
                    } else {
                      link.sendUnhurried(packet);
                    }
                  }
                }))
        .isEqualTo(numbers);
  }

  private static Packet frame(int number, int bytes) {
    return TimeSignal.of(false, number, new byte[0], new byte[bytes]);
  }

  /** The numbers of the frames with which a service answers one call. */
  private List<Integer> answers(int count, Consumer<Link> answer) throws Exception {
    RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
    server.add(
        1,
        link ->
            new Recorder() {
              @Override
              public void receive(Packet packet) {
                answer.accept(link);
              }
            },
        thread);
    CountDownLatch all = new CountDownLatch(count);
    Recorder heard =
        new Recorder() {
          @Override
          public void receive(Packet packet) {
            calls.add(packet.epoch());
            all.countDown();
          }
        };
    caller.send(caller.open(server.port(), 1, heard), 1);
    assertThat(all.await(30, TimeUnit.SECONDS)).isTrue();
    return heard.calls;
  }
}
