package org.tactusrti.lrccore.time;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.time.HLAinteger64Time;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.types.Integer64TimeFactory;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;

class RetractableMessagesTest {
  private record Sent(long stamp, long serial) {}

  private final Integer64TimeFactory times = new Integer64TimeFactory();

  /** Notes the serials of the deletes that have become final. */
  private static final class FinalDeletes implements MessageRecipient.Deletes {
    final Set<Long> serials = new HashSet<>();

    @Override
    public void isFinal(DataMessage delete) {
      assertThat(serials.add(delete.serial)).isTrue();
    }

    @Override
    public void takeEffect(DataMessage flushed) {
      throw new AssertionError();
    }

    @Override
    public void discarded(DataMessage delete) {
      throw new AssertionError();
    }

    @Override
    public void retractionArrived(DataMessage retraction) {
      throw new AssertionError();
    }

    @Override
    public void retracted(DataMessage retraction) {
      throw new AssertionError();
    }

    @Override
    public void ownDeleteTookEffect(long object) {
      throw new AssertionError();
    }
  }

  @Test
  void itBehavesAsAPlainSet() {
    for (int seed = 0; seed < 200; seed++) {
      compare(seed);
    }
  }

  private void compare(int seed) {
    Random random = new Random(seed);
    FinalDeletes actual = new FinalDeletes();
    RetractableMessages<HLAinteger64Time> messages = new RetractableMessages<>(actual);
    Set<Sent> model = new HashSet<>();
    Set<Long> expected = new HashSet<>();
    List<Sent> all = new ArrayList<>();
    for (int step = 0; step < 100; step++) {
      int action = random.nextInt(20);
      long near = (long) step + random.nextInt(1 + seed % 12);
      if (action < 13 || all.isEmpty()) {
        // Serials are distinct, and now and then out of order.
        Sent sent = new Sent(near, 100L * (step + random.nextInt(1 + seed % 3)) + step);
        all.add(sent);
        model.add(sent);
        DataMessageWriter delete = new DataMessageWriter().start(DataMessage.Kind.DELETE, 2, 7);
        delete.serial = sent.serial;
        messages.add(
            new RetractableMessages.Delivered<>(
                times.makeTime(sent.stamp), sent.serial, delete.finish()));
      } else if (action < 19) {
        long floor = Math.max(0, near - 6);
        long before = 100L * (step - random.nextInt(4));
        messages.prune(times.makeTime(floor), before);
        model.removeIf(
            sent -> sent.stamp <= floor && sent.serial < before && expected.add(sent.serial));
      } else {
        Sent sent = all.get(all.size() - 1 - random.nextInt(Math.min(8, all.size())));
        assertThat(messages.remove(times.makeTime(sent.stamp), sent.serial))
            .as("seed %d", seed)
            .isEqualTo(model.remove(sent));
      }
      assertThat(actual.serials).as("seed %d", seed).isEqualTo(expected);
    }
    assertThat(messages.all().stream().map(each -> new Sent(each.stamp.getValue(), each.serial)))
        .as("seed %d", seed)
        .containsExactlyElementsOf(
            model.stream()
                .sorted(Comparator.comparingLong(Sent::stamp).thenComparingLong(Sent::serial))
                .toList());
    messages.forgetAll();
    model.forEach(sent -> expected.add(sent.serial));
    assertThat(actual.serials).as("seed %d", seed).isEqualTo(expected);
  }

  @Test
  void thePasselsOfOneUpdateCountAsOne() {
    RetractableMessages<HLAinteger64Time> messages = new RetractableMessages<>(new FinalDeletes());
    messages.add(new RetractableMessages.Delivered<>(times.makeTime(3), 1, null));
    messages.add(new RetractableMessages.Delivered<>(times.makeTime(3), 1, null));
    assertThat(messages.remove(times.makeTime(3), 1)).isTrue();
    assertThat(messages.remove(times.makeTime(3), 1)).isFalse();
  }
}
