package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.time.HLAinteger64Time;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.types.Integer64TimeFactory;

class BoundHeapTest {
  @Test
  void agreesWithASortedListAfterEachChange() {
    Integer64TimeFactory times = new Integer64TimeFactory();
    TimeType<HLAinteger64Time> timeline = TimeType.of(times);
    BoundHeap<HLAinteger64Time, BoundHeap.Entry<HLAinteger64Time>> heap = new BoundHeap<>(timeline);
    var places =
        IntStream.range(0, 80).mapToObj(i -> new BoundHeap.Entry<>(timeline.end())).toList();
    Map<Integer, Bound<HLAinteger64Time>> ranked = new HashMap<>();
    Random random = new Random(1);
    for (int change = 0; change < 5000; change++) {
      int member = random.nextInt(places.size());
      Bound<HLAinteger64Time> bound =
          new Bound<>(times.makeTime(random.nextInt(30)), random.nextBoolean());
      if (random.nextInt(3) == 0) {
        heap.remove(places.get(member));
        ranked.remove(member);
      } else {
        heap.put(places.get(member), bound);
        ranked.put(member, bound);
      }
      var sorted =
          Stream.concat(
                  ranked.values().stream().sorted(), Stream.of(timeline.end(), timeline.end()))
              .toList();
      assertThat(List.of(heap.least(), heap.secondLeast())).isEqualTo(sorted.subList(0, 2));
      for (int i = 1; i < ranked.size(); i++) {
        assertThat(heap.at(i).bound).isGreaterThanOrEqualTo(heap.at((i - 1) / 2).bound);
      }
      assertThat(heap.at(ranked.size())).isNull();
    }
  }
}
