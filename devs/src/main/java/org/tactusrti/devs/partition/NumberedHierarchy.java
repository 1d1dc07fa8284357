package org.tactusrti.devs.partition;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Model;

/** The models under a root, numbered in preorder, with components in the order they were added. */
final class NumberedHierarchy {
  final List<Model> models = new ArrayList<>();
  final Preorder shape;
  private final Map<Model, Integer> numbers = new HashMap<>();

  NumberedHierarchy(Model root) {
    Deque<Model> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Model model = pending.pop();
      numbers.put(model, models.size());
      models.add(model);
      if (model instanceof Coupled coupled) {
        List<Model> components = coupled.components();
        for (int i = components.size() - 1; i >= 0; i--) {
          pending.push(components.get(i));
        }
      }
    }
    shape =
        new Preorder(
            models.stream().mapToInt(model -> numbers.getOrDefault(model.parent(), -1)).toArray());
  }

  int size() {
    return models.size();
  }

  int numberOf(Model model) {
    return requireNonNull(numbers.get(model));
  }
}
