package org.tactusrti.devs.hybrid;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The named components of a hybrid or a continuous model, in the order they were added. */
final class NamedComponents {
  private final Map<String, Block> blocks = new LinkedHashMap<>();

  <B extends Block> B add(String name, B block) {
    if (blocks.putIfAbsent(checked(name), block) != null) {
      throw new IllegalArgumentException("two components are named " + name);
    }
    return block;
  }

  void forEach(BiConsumer<String, Block> action) {
    blocks.forEach(action);
  }

  static String checked(String name) {
    if (name.isEmpty() || name.contains(".")) {
      throw new IllegalArgumentException(
          "\"" + name + "\" cannot be a name: it is empty or has a dot");
    }
    return name;
  }
}
