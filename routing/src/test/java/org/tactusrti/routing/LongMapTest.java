package org.tactusrti.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LongMapTest {
  @Test
  void itAgreesWithAHashMapAsItGrowsAndShrinks() {
    SplittableRandom random = new SplittableRandom(1);
    LongMap<Integer> map = new LongMap<>();
    Map<Long, Integer> expected = new HashMap<>();
    for (int step = 0; step < 200_000; step++) {
      long key = (long) random.nextInt(4) << 32 | random.nextInt(300);
      boolean growing = step / 20_000 % 2 == 0;
      if (random.nextInt(100) < (growing ? 80 : 1)) {
        map.put(key, step);
        expected.put(key, step);
      } else {
        assertThat(map.remove(key)).isEqualTo(expected.remove(key));
      }
      assertThat(map.get(key ^ 1)).isEqualTo(expected.get(key ^ 1));
    }
  }
}
