package org.tactusrti.routing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IntrusiveListTest {
  private static final class Item extends IntrusiveList.Element<Item> {}

  @Test
  void itAgreesWithAPlainList() {
    List<Item> items = Stream.generate(Item::new).limit(5).toList();
    IntrusiveList<Item> list = new IntrusiveList<>();
    List<Item> expected = new ArrayList<>();
    Random random = new Random(1);
    for (int step = 0; step < 1000; step++) {
      Item item = items.get(random.nextInt(items.size()));
      if (expected.remove(item)) {
        list.remove(item);
      } else {
        expected.add(item);
        list.add(item);
      }

      assertThat(list.toList()).isEqualTo(expected);
      assertThat(list.isEmpty()).isEqualTo(expected.isEmpty());
    }
  }
}
