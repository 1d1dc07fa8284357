package org.tactusrti.devs;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of some objects, and of all that they reach. It is put back into those very objects, so
 * final fields, shared references and lambdas need no care.
 */
final class Snapshot {
  private record Visit(Object object, Saver saver, @Nullable Field via) {}

  private final List<Runnable> values = new ArrayList<>();
  private final List<Runnable> tables = new ArrayList<>(2);
  private final List<Runnable> sorted = new ArrayList<>(2);

  /** The fields from here on are used only while the snapshot is being taken. */
  private final Deque<Visit> pending = new ArrayDeque<>(4);

  private final Set<Object> met = Collections.newSetFromMap(new IdentityHashMap<>(8));
  private @Nullable Field via;

  private Snapshot() {}

  /**
   * Saves a model or a value, and gives what restores it. Other atomic models are left out.
   *
   * @throws IllegalStateException naming the field, if something cannot be saved
   */
  static Runnable of(Object root) {
    Saver saver = Savers.of(root.getClass());
    if (saver.equals(Saver.NOTHING)) {
      return () -> {};
    }
    Snapshot snapshot = new Snapshot();
    snapshot.met.add(root);
    saver.save(root, snapshot);
    // Not by recursion: a linked structure can be long.
    for (Visit next; (next = snapshot.pending.poll()) != null; ) {
      snapshot.via = next.via();
      next.saver().save(next.object(), snapshot);
    }
    List<Runnable> steps = snapshot.values;
    Collections.reverse(snapshot.tables);
    Collections.reverse(snapshot.sorted);
    // A table that was reached later is usually inside an earlier one, so it is refilled first. But
    // a key may hold a set that was reached earlier by another path, and its hash is then right
    // only in a second pass.
    int passes = Math.min(2, snapshot.tables.size() + snapshot.sorted.size());
    for (int pass = 0; pass < passes; pass++) {
      steps.addAll(snapshot.tables);
      steps.addAll(snapshot.sorted);
    }
    return () -> steps.forEach(Runnable::run);
  }

  void reach(@Nullable Object object) {
    if (object != null && !(object instanceof Atomic)) {
      Saver saver = Savers.of(object.getClass());
      if (!saver.equals(Saver.NOTHING) && met.add(object)) {
        pending.add(new Visit(object, saver, via));
      }
    }
  }

  /** What is reached next is reached through this field. */
  void enter(Field field) {
    via = field;
  }

  void restoreValue(Runnable step) {
    values.add(step);
  }

  /** A table hashes its keys, so it is refilled after they have been restored. */
  void restoreTable(Runnable step) {
    tables.add(step);
  }

  /** A comparator may read any value or table, so what it orders is refilled last. */
  void restoreSorted(Runnable step) {
    sorted.add(step);
  }

  IllegalStateException cannotSave(Saver.Refusal refusal) {
    String holder =
        via == null
            ? "it is"
            : "field " + via.getName() + " of " + via.getDeclaringClass().getName() + " holds";
    return new IllegalStateException(
        "its state cannot be saved for a rollback: "
            + holder
            + " a "
            + refusal.type().getName()
            + ", "
            + refusal.reason());
  }
}
