package org.tactusrti.devs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Classic DEVS's SELECT, applied down the hierarchy to the models that are due in one round. */
final class Selection {
  private Selection() {}

  /**
   * Gives the models that fire now. The others stay due. A SELECT may keep state, so it is saved
   * first.
   */
  static Set<Atomic> of(List<Atomic> due, double time, @Nullable UndoLog undoLog) {
    Set<Model> involved = new HashSet<>();
    Model root = due.get(0);
    for (Atomic atomic : due) {
      for (Model model = atomic; model != null && involved.add(model); model = model.parent) {
        root = model.parent == null ? model : root;
      }
    }
    Set<Atomic> firing = new HashSet<>();
    Deque<Model> parallel = new ArrayDeque<>(List.of(root));
    while (!parallel.isEmpty()) {
      Model model = parallel.pop();
      if (model instanceof Coupled coupled && !coupled.usesSelect()) {
        parallel.addAll(involvedIn(coupled, involved));
      } else {
        firing.add(pick(model, involved, time, undoLog));
      }
    }
    return firing;
  }

  private static Atomic pick(
      Model top, Set<Model> involved, double time, @Nullable UndoLog undoLog) {
    Model model = top;
    while (model instanceof Coupled coupled) {
      List<Model> candidates = involvedIn(coupled, involved);
      if (coupled.select == null || candidates.size() == 1) {
        model = candidates.get(0);
        continue;
      }
      try {
        if (undoLog != null) {
          undoLog.onUndo(Snapshot.of(coupled.select));
        }
        model = coupled.select.apply(candidates);
      } catch (RuntimeException e) {
        throw new ModelException(coupled, time, "SELECT failed: " + e, e);
      }
      if (model == null || !candidates.contains(model)) {
        throw new ModelException(
            coupled, time, "SELECT picked " + model + ", which is not among " + candidates, null);
      }
    }
    return (Atomic) model;
  }

  private static List<Model> involvedIn(Coupled coupled, Set<Model> involved) {
    return coupled.components().stream().filter(involved::contains).toList();
  }
}
