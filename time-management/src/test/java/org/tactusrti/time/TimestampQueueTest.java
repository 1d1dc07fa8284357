package org.tactusrti.time;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.types.Float64Time;

class TimestampQueueTest {
  private static final int SENDERS = 3;

  /** A message's content here says whether it is postponed. */
  private static final Comparator<StampedMessage<HLAfloat64Time, Boolean>> ORDER =
      comparing((StampedMessage<HLAfloat64Time, Boolean> message) -> message.stamp().getValue())
          .thenComparing(StampedMessage::message)
          .thenComparing(StampedMessage::senderName)
          .thenComparing(StampedMessage::serial);

  private final Random random = new Random(1);
  private final TimestampQueue<HLAfloat64Time, Boolean> queue = new TimestampQueue<>();
  private final List<StampedMessage<HLAfloat64Time, Boolean>> expected = new ArrayList<>();
  private int made;

  @Test
  void agreesWithASortedListWhileItGrowsAndEmpties() {
    for (int size : List.of(3, 100, TimestampQueue.MOST_IN_ARRAY + 50, 5, 200)) {
      while (expected.size() < size) {
        add(false);
        if (random.nextInt(3) == 0) {
          take();
        }
      }
      assertThat(List.copyOf(queue.all())).isEqualTo(expected);
      while (!expected.isEmpty()) {
        take();
      }
    }
  }

  @Test
  void agreesWithASortedListWhileItIsSearched() {
    for (int step = 0; step < 5000; step++) {
      int sender = random.nextInt(SENDERS);
      switch (expected.isEmpty() ? 0 : random.nextInt(7)) {
        case 0, 1, 2 -> add(random.nextInt(4) == 0);
        case 3, 4 -> take();
        case 5 -> {
          var retracted = expected.get(random.nextInt(expected.size()));
          assertThat(queue.contains(retracted)).isTrue();
          queue.remove(retracted);
          expected.removeIf(
              passel ->
                  passel.stamp().equals(retracted.stamp()) && passel.compareOrigin(retracted) == 0);
          assertThat(queue.contains(retracted)).isFalse();
        }
        default ->
            assertThat(queue.from(sender))
                .isEqualTo(
                    expected.stream().filter(message -> message.sender() == sender).toList());
      }
      assertThat(List.copyOf(queue.all())).isEqualTo(expected);
    }
  }

  /** Messages that share a serial are the passels of one update. Their weights tell them apart. */
  private void add(boolean postponed) {
    int sender = random.nextInt(SENDERS);
    StampedMessage<HLAfloat64Time, Boolean> message =
        new StampedMessage<>(
            new Float64Time(random.nextInt(4)),
            "s" + (SENDERS - sender),
            sender,
            made / 8,
            postponed,
            ++made);
    if (postponed) {
      queue.postpone(message);
    } else {
      queue.add(message);
    }
    expected.add(message);
    expected.sort(ORDER);
    assertThat(queue.next).isEqualTo(expected.get(0).stamp());
  }

  private void take() {
    assertThat(queue.isSorted() ? queue.takeSorted() : queue.take()).isSameAs(expected.remove(0));
    assertThat(queue.next).isEqualTo(expected.isEmpty() ? null : expected.get(0).stamp());
    assertThat(queue.weight()).isEqualTo(expected.stream().mapToLong(StampedMessage::weight).sum());
  }
}
