package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.time.HLAinteger64Time;
import java.util.ArrayList;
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

class RankingTest {
  @Test
  void agreesWithASortedListAfterEachChange() {
    Integer64TimeFactory times = new Integer64TimeFactory();
    TimeType<HLAinteger64Time> timeline = TimeType.of(times);
    Ranking<HLAinteger64Time, Integer> ranking = new Ranking<>(timeline);
    var places = IntStream.range(0, 40).mapToObj(ranking::place).toList();
    Map<Integer, Bound<HLAinteger64Time>> ranked = new HashMap<>();
    Random random = new Random(1);
    for (int change = 0; change < 5000; change++) {
      int member = random.nextInt(places.size());
      Bound<HLAinteger64Time> bound =
          new Bound<>(times.makeTime(random.nextInt(30)), random.nextBoolean());
      if (random.nextInt(3) == 0) {
        places.get(member).withdraw();
        ranked.remove(member);
      } else {
        places.get(member).rank(bound);
        ranked.put(member, bound);
      }
      var sorted =
          Stream.concat(
                  ranked.values().stream().sorted(), Stream.of(timeline.end(), timeline.end()))
              .toList();
      assertThat(List.of(ranking.least(), ranking.secondLeast())).isEqualTo(sorted.subList(0, 2));
      List<Integer> found = new ArrayList<>();
      ranking.search(each -> bound.reaches(ranked.get(each)) && found.add(each));
      assertThat(found)
          .containsExactlyInAnyOrderElementsOf(
              ranked.keySet().stream().filter(each -> bound.reaches(ranked.get(each))).toList());
    }
  }
}
