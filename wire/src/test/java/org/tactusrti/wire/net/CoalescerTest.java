package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.TimeSignal;

class CoalescerTest {
  private static final Packet PLAIN = message(0);
  private static final Packet STAMPED = message(1);
  private static final Packet ADVANCE = TimeSignal.of(false, 0, new byte[0], new byte[1]);

  private final Coalescer coalescer =
      new Coalescer() {
        @Override
        long now() {
          return now;
        }
      };
  private long now;
  private long writeNanos;

  @Test
  void onlyTheTailOfABurstLingers() {
    assertThat(Stream.generate(() -> goesAtOnce(PLAIN, 1)).limit(6))
        .containsExactly(true, true, true, true, false, false);
    assertThat(coalescer.burst).isGreaterThan(Coalescer.EAGER_SENDS);
    assertThat(goesAtOnce(PLAIN, Coalescer.BURST_GAP_NANOS)).isTrue();
  }

  @Test
  void aStampedMessageWaitsForAnAdvanceOnlyWhileAdvancesFollow() {
    assertThat(goesAtOnce(STAMPED, 1)).isTrue();
    assertThat(goesAtOnce(ADVANCE, 1)).isTrue();
    coalescer.burst = 0;
    assertThat(goesAtOnce(STAMPED, 1)).isFalse();

    now += Coalescer.BURST_GAP_NANOS;
    coalescer.stranded();
    assertThat(goesAtOnce(STAMPED, 1)).isTrue();
  }

  @Test
  void anAdvanceThatComesLateIsNotWaitedFor() {
    assertThat(goesAtOnce(STAMPED, 1)).isTrue();
    assertThat(goesAtOnce(ADVANCE, Coalescer.ADVANCE_GAP_NANOS)).isTrue();
    assertThat(goesAtOnce(STAMPED, 1)).isTrue();
  }

  @Test
  void slowWritesHideNeitherABurstNorAnAdvance() {
    writeNanos = 10 * Coalescer.ADVANCE_GAP_NANOS;
    assertThat(Stream.generate(() -> goesAtOnce(PLAIN, 1)).limit(5))
        .containsExactly(true, true, true, true, false);
    coalescer.burst = 0;

    assertThat(goesAtOnce(STAMPED, 1)).isTrue();
    assertThat(goesAtOnce(ADVANCE, 1)).isTrue();
    assertThat(goesAtOnce(STAMPED, 1)).isFalse();
  }

  private static Packet message(long serial) {
    DataMessageWriter writer = new DataMessageWriter();
    writer.serial = serial;
    return writer.finish();
  }

  private boolean goesAtOnce(Packet packet, long nanosLater) {
    now += nanosLater;
    coalescer.queued(packet);
    boolean goes = coalescer.due;
    if (goes) {
      now += writeNanos;
      coalescer.due = false;
      coalescer.written();
    }
    return goes;
  }
}
