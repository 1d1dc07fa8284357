package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.TimeAxis;

/** Members in the order of a bound that each has. A change takes logarithmic time: it is a heap. */
final class Ranking<T extends LogicalTime<T, ?>, M> {
  /** One member's place, which it keeps whether it is ranked or not. */
  final class Place {
    final M member;
    private Bound<T> bound;
    private int index = -1;

    private Place(M member, Bound<T> bound) {
      this.member = member;
      this.bound = bound;
    }

    Bound<T> bound() {
      return bound;
    }

    void rank(Bound<T> at) {
      if (index < 0) {
        index = heap.size();
        heap.add(this);
      } else if (at.compareTo(bound) == 0) {
        return;
      }
      bound = at;
      sift(this);
    }

    void withdraw() {
      if (index >= 0) {
        Place last = heap.remove(heap.size() - 1);
        if (last.index != index) {
          last.index = index;
          sift(last);
        }
        index = -1;
      }
    }
  }

  private final List<Place> heap = new ArrayList<>();
  private final Bound<T> end;

  Ranking(TimeAxis<T> axis) {
    end = axis.end();
  }

  /** A place that is not yet ranked. */
  Place place(M member) {
    return new Place(member, end);
  }

  @Nullable Place first() {
    return heap.isEmpty() ? null : heap.get(0);
  }

  /** The least bound, or the end of time. */
  Bound<T> least() {
    return boundAt(0);
  }

  /** The least bound of all but the first. */
  Bound<T> secondLeast() {
    return boundAt(1).min(boundAt(2));
  }

  private Bound<T> boundAt(int index) {
    return index < heap.size() ? heap.get(index).bound : end;
  }

  /**
   * Offers members to {@code goOn}. Where it says no, some of those that rank later are left out.
   */
  void search(Predicate<M> goOn) {
    search(0, goOn);
  }

  private void search(int index, Predicate<M> goOn) {
    if (index < heap.size() && goOn.test(heap.get(index).member)) {
      search(2 * index + 1, goOn);
      search(2 * index + 2, goOn);
    }
  }

  private void sift(Place place) {
    int index = place.index;
    while (index > 0 && precedes(place, heap.get((index - 1) / 2))) {
      int parent = (index - 1) / 2;
      put(heap.get(parent), index);
      index = parent;
    }
    for (int child; (child = 2 * index + 1) < heap.size(); index = child) {
      if (child + 1 < heap.size() && precedes(heap.get(child + 1), heap.get(child))) {
        child++;
      }
      if (!precedes(heap.get(child), place)) {
        break;
      }
      put(heap.get(child), index);
    }
    put(place, index);
  }

  private boolean precedes(Place one, Place other) {
    return !one.bound.reaches(other.bound);
  }

  private void put(Place place, int index) {
    heap.set(index, place);
    place.index = index;
  }
}
