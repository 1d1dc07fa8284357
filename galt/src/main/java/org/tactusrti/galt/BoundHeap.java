package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.TimeAxis;

/** A binary heap of entries by a bound that each has. A change takes logarithmic time. */
final class BoundHeap<T extends LogicalTime<T, ?>, E extends BoundHeap.Entry<T>> {
  /** What can be in a heap, though in only one. */
  static class Entry<T extends LogicalTime<T, ?>> {
    /** Only the heap sets it. It keeps its last value when the entry is removed. */
    Bound<T> bound;

    /** Only the heap uses it. It is negative while the entry is not in the heap. */
    int index = -1;

    Entry(Bound<T> bound) {
      this.bound = bound;
    }
  }

  private final Bound<T> end;
  private @Nullable Entry<T>[] entries = newArray();
  private int size;

  BoundHeap(TimeAxis<T> axis) {
    end = axis.end();
  }

  @SuppressWarnings("unchecked")
  private @Nullable Entry<T>[] newArray() {
    return (@Nullable Entry<T>[]) new Entry<?>[32];
  }

  /** Adds an entry, or moves it if it is in the heap. */
  void put(E entry, Bound<T> bound) {
    if (entry.index < 0) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, 2 * size);
      }
      entry.index = size++;
    } else if (bound.compareTo(entry.bound) == 0) {
      return;
    }
    entry.bound = bound;
    sift(entry, entry.index);
  }

  /** Does nothing if the entry is not in the heap. */
  void remove(E entry) {
    int index = entry.index;
    if (index >= 0) {
      entry.index = -1;
      Entry<T> last = requireNonNull(entries[--size]);
      entries[size] = null;
      if (index < size) {
        sift(last, index);
      }
    }
  }

  /**
   * The entry at an index, or null past the last. Index 0 has the least bound, and no bound at
   * {@code 2i + 1} or {@code 2i + 2} is less than that at {@code i}.
   */
  @SuppressWarnings("unchecked") // Nothing else is put in.
  @Nullable E at(int index) {
    return index < size ? (E) entries[index] : null;
  }

  /** The least bound, or the end of time. */
  Bound<T> least() {
    return boundAt(0);
  }

  /** The least bound of all but the first entry. */
  Bound<T> secondLeast() {
    return boundAt(1).min(boundAt(2));
  }

  private Bound<T> boundAt(int index) {
    Entry<T> entry = entries[index];
    return entry == null ? end : entry.bound;
  }

  /** Puts an entry in the gap at an index, and moves it up or down to its place. */
  @SuppressWarnings("NullAway") // The array has no null below its size.
  private void sift(Entry<T> entry, int gap) {
    int index = gap;
    while (index > 0 && entry.bound.compareTo(entries[(index - 1) / 2].bound) < 0) {
      index = move((index - 1) / 2, index);
    }
    for (int child; index >= gap && (child = 2 * index + 1) < size; ) {
      if (child + 1 < size && entries[child + 1].bound.compareTo(entries[child].bound) < 0) {
        child++;
      }
      if (entries[child].bound.compareTo(entry.bound) >= 0) {
        break;
      }
      index = move(child, index);
    }
    entries[index] = entry;
    entry.index = index;
  }

  /** Moves an entry into the gap, and returns the new gap. */
  private int move(int from, int gap) {
    Entry<T> entry = requireNonNull(entries[from]);
    entries[gap] = entry;
    entry.index = gap;
    return from;
  }
}
