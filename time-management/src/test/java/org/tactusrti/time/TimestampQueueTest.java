package org.tactusrti.time;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.time.HLAfloat64Time;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.types.Float64Time;

class TimestampQueueTest {
  private static final int SENDERS = 3;

  @Test
  void oneSendersMessagesAreThoseOfTheWholeQueueInItsOrder() {
    Random random = new Random(1);
    TimestampQueue<HLAfloat64Time, String> queue = new TimestampQueue<>();
    for (int step = 0; step < 5000; step++) {
      int sender = random.nextInt(SENDERS);
      List<StampedMessage<HLAfloat64Time, String>> all = List.copyOf(queue.all());
      switch (all.isEmpty() ? 0 : random.nextInt(5)) {
        case 0, 1 ->
            queue.add(
                new StampedMessage<>(
                    new Float64Time(random.nextInt(4)), "s" + sender, sender, step, "", 1),
                random.nextBoolean());
        case 2 -> queue.take();
        case 3 -> queue.remove(all.get(random.nextInt(all.size())));
        default ->
            assertThat(queue.from(sender))
                .isEqualTo(all.stream().filter(message -> message.sender() == sender).toList());
      }
      assertThat(queue.weight()).isEqualTo(queue.all().size());
    }
  }
}
