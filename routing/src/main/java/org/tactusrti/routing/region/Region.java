package org.tactusrti.routing.region;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A committed region, and the objects that are updated with it. */
public final class Region {
  final int id;
  Extent extent;

  /** Its place in the bucket of its {@link Grid}. */
  int slot;

  /** Most regions serve one object: its handle, and how many of its attributes are associated. */
  private long first;

  private int firstUses;

  /** The same for any others. */
  private @Nullable Map<ObjectKey, Integer> others;

  Region(int id, Extent extent) {
    this.id = id;
    this.extent = extent;
  }

  /** Its number among its creator's regions. */
  public int id() {
    return id;
  }

  public Extent extent() {
    return extent;
  }

  public boolean isAssociated() {
    return firstUses > 0 || (others != null && !others.isEmpty());
  }

  /** Visits the handles of the objects that it is associated with. */
  public void forEachObject(LongConsumer action) {
    if (firstUses > 0) {
      action.accept(first);
    }
    if (others != null) {
      others.keySet().forEach(object -> action.accept(object.value()));
    }
  }

  public void associate(long object) {
    if (!isAssociated() || (firstUses > 0 && first == object)) {
      first = object;
      firstUses++;
    } else {
      others = others == null ? new LinkedHashMap<>() : others;
      others.merge(new ObjectKey(object), 1, Integer::sum);
    }
  }

  public void unassociate(long object) {
    if (firstUses > 0 && first == object) {
      firstUses--;
    } else if (others != null) {
      others.computeIfPresent(new ObjectKey(object), (key, count) -> count == 1 ? null : count - 1);
    }
  }
}
