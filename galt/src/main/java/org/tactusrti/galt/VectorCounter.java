package org.tactusrti.galt;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;

/** Counts of messages by sender and colour. Zeroes take no room. */
final class VectorCounter {
  private final Map<Batch, Integer> counts = new LinkedHashMap<>();

  int size() {
    return counts.size();
  }

  int get(Batch batch) {
    return counts.getOrDefault(batch, 0);
  }

  /** Adds to a count, and returns the sum. */
  int add(Batch batch, int count) {
    Integer sum = counts.merge(batch, count, (old, more) -> old + more == 0 ? null : old + more);
    return sum == null ? 0 : sum;
  }

  /** Removes the counts of the batches that {@code which} accepts, and returns them. */
  VectorCounter take(Predicate<Batch> which) {
    VectorCounter taken = new VectorCounter();
    for (Iterator<Map.Entry<Batch, Integer>> all = counts.entrySet().iterator(); all.hasNext(); ) {
      Map.Entry<Batch, Integer> count = all.next();
      if (which.test(count.getKey())) {
        taken.counts.put(count.getKey(), count.getValue());
        all.remove();
      }
    }
    return taken;
  }

  void forEach(BiConsumer<Batch, Integer> action) {
    counts.forEach(action);
  }

  void write(ControlWriter<?> out) {
    out.number(counts.size());
    counts.forEach(
        (batch, count) -> out.number(batch.sender()).number(batch.colour()).number(count));
  }

  static VectorCounter read(ControlReader<?> in) {
    VectorCounter counter = new VectorCounter();
    for (int left = in.number(); left > 0; left--) {
      counter.add(new Batch(in.number(), in.number()), in.number());
    }
    return counter;
  }
}
