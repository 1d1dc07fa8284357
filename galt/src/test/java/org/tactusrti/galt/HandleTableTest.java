package org.tactusrti.galt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HandleTableTest {
  @Test
  void agreesWithAMapAfterEachChange() {
    HandleTable<String> table = new HandleTable<>();
    Map<Integer, String> expected = new HashMap<>();
    Random random = new Random(1);
    for (int change = 0; change < 5000; change++) {
      // Multiples of eight share buckets.
      int handle = 8 * random.nextInt(200);
      if (expected.remove(handle) != null) {
        table.remove(handle);
      } else {
        expected.put(handle, "v" + change);
        table.add(handle, "v" + change);
      }
      int asked = 8 * random.nextInt(200);
      assertThat(table.get(handle)).isEqualTo(expected.get(handle));
      assertThat(table.get(asked)).isEqualTo(expected.get(asked));
    }
  }
}
