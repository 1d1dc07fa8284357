package org.tactusrti.devs.partition;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Output;

/**
 * The groups of models that must stay in one partition, and why. Models are given by their numbers
 * in the hierarchy.
 */
final class InseparableGroups {
  private final NumberedHierarchy hierarchy;

  /** A union-find forest, in which a group's root is its first model. */
  private final int[] leaders;

  private final List<Supplier<String>> reasons = new ArrayList<>();

  InseparableGroups(NumberedHierarchy hierarchy, Costs costs, Predicate<Output<?>> canCross) {
    this.hierarchy = hierarchy;
    leaders = IntStream.range(0, hierarchy.size()).toArray();
    for (int number = 0; number < hierarchy.size(); ) {
      if (hierarchy.models.get(number) instanceof Coupled coupled && coupled.usesSelect()) {
        int end = hierarchy.shape.end(number);
        bind(
            hierarchy.models.subList(number, end).stream()
                .filter(Atomic.class::isInstance)
                .toList(),
            () -> coupled + " uses SELECT");
        number = end;
      } else {
        number++;
      }
    }
    for (Output<?> port : costs.network().outputs().filter(canCross.negate()).toList()) {
      bind(
          Stream.concat(Stream.of(port.model()), costs.receivers(port).stream()).toList(),
          () ->
              "port %s carries a %s, which cannot cross federates"
                  .formatted(port, port.type().getTypeName()));
    }
  }

  private void bind(List<Model> models, Supplier<String> reason) {
    boolean joined = false;
    for (Model model : models) {
      int one = leaderOf(hierarchy.numberOf(models.get(0)));
      int other = leaderOf(hierarchy.numberOf(model));
      leaders[Math.max(one, other)] = Math.min(one, other);
      joined |= one != other;
    }
    if (joined) {
      reasons.add(reason);
    }
  }

  /** The first model of its group. */
  int leaderOf(int number) {
    int at = number;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  /** The first reason, and how many more there are. */
  Optional<String> why() {
    return reasons.stream()
        .findFirst()
        .map(
            first ->
                first.get()
                    + (reasons.size() > 1 ? " (and " + (reasons.size() - 1) + " more)" : ""));
  }
}
