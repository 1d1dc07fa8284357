package org.tactusrti.devs.partition;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.tactusrti.devs.Atomic;

/** Draws a cut hierarchy: each model's share of the computation, and its partition. */
final class TreePicture {
  private static final int MOST_LINES = 120;
  private static final int MOST_COMPONENTS = 16;
  private static final int MOST_LEVELS = 12;

  // In place of a partition: a model with no atomic one in it, and one with several partitions.
  private static final int EMPTY = -1;
  private static final int SPLIT = -2;

  /** One line: a model, or the last components of one, of which there are too many to show. */
  private record Row(List<Integer> models, String branch, String indent, int level) {}

  private final NumberedHierarchy hierarchy;
  private final List<String> names;
  private final double[] loads;
  private final int[] places;

  TreePicture(ModelTree tree, ModelCut cut, List<String> names) {
    this.names = names;
    hierarchy = tree.hierarchy;
    loads = tree.computation.clone();
    places = new int[loads.length];
    Arrays.setAll(
        places, i -> hierarchy.models.get(i) instanceof Atomic one ? cut.partitionOf(one) : EMPTY);
    for (int number = loads.length - 1; number > 0; number--) {
      int parent = hierarchy.shape.parent(number);
      loads[parent] += loads[number];
      places[parent] = common(places[parent], places[number]);
    }
  }

  private static int common(int one, int other) {
    if (one == EMPTY || one == other) {
      return other;
    }
    return other == EMPTY ? one : SPLIT;
  }

  List<String> lines() {
    List<Row> rows = new ArrayList<>();
    Deque<Row> pending = new ArrayDeque<>(List.of(new Row(List.of(0), "", "", 0)));
    while (!pending.isEmpty()) {
      Row row = pending.pop();
      rows.add(row);
      if (row.models.size() == 1
          && place(row) == SPLIT
          && row.level < MOST_LEVELS
          && rows.size() + pending.size() < MOST_LINES) {
        open(row, pending);
      }
    }
    int width = rows.stream().mapToInt(row -> label(row).length()).max().orElseThrow();
    return rows.stream().map(row -> line(row, width)).toList();
  }

  private void open(Row row, Deque<Row> pending) {
    List<Integer> inside =
        Arrays.stream(hierarchy.shape.children(row.models.get(0))).boxed().toList();
    int last = Math.min(inside.size(), MOST_COMPONENTS) - 1;
    pending.push(
        new Row(
            inside.subList(last, inside.size()),
            row.indent + "└─ ",
            row.indent + "   ",
            row.level + 1));
    for (int i = last - 1; i >= 0; i--) {
      pending.push(
          new Row(inside.subList(i, i + 1), row.indent + "├─ ", row.indent + "│  ", row.level + 1));
    }
  }

  private int place(Row row) {
    return row.models.stream().mapToInt(i -> places[i]).reduce(EMPTY, TreePicture::common);
  }

  private String label(Row row) {
    return row.branch
        + (row.models.size() == 1
            ? hierarchy.models.get(row.models.get(0)).name()
            : "(" + row.models.size() + " more)");
  }

  private String line(Row row, int width) {
    int place = place(row);
    return String.format(
        Locale.ROOT,
        "%s%s %6.1f%%  %s",
        label(row),
        " ".repeat(width - label(row).length()),
        100 * (row.models.stream().mapToDouble(i -> loads[i]).sum() / loads[0]),
        switch (place) {
          case SPLIT -> "split";
          case EMPTY -> "empty";
          default -> names.get(place);
        });
  }
}
