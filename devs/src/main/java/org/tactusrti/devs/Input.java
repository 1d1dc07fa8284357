package org.tactusrti.devs;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An input port. During a transition it holds the bag of values that arrived, ordered by the path
 * of the model that sent each, and then by the order of sending.
 */
public final class Input<T> extends Port<T> implements Iterable<T> {
  private record Arrival(int source, Object value) {}

  // Most bags hold one value, which is kept in place.
  private @Nullable Object first;
  private int firstSource;
  private @Nullable List<Arrival> all;
  private boolean sorted;

  /** The next of its model's ports that has values. */
  @Nullable Input<?> nextFilled;

  Input(Model model, String name, Type type) {
    super(model, name, type);
  }

  public boolean isEmpty() {
    return first == null;
  }

  public int size() {
    return all != null ? all.size() : first != null ? 1 : 0;
  }

  /** The first value of a bag that is not empty. */
  public T first() {
    if (first == null) {
      throw new IllegalStateException("port " + name() + " has no value now; ask isEmpty() first");
    }
    return cast(all == null ? first : sorted(all).get(0).value());
  }

  /** The bag, as a list that stays valid after the transition. */
  public List<T> values() {
    if (all == null) {
      return first == null ? List.of() : List.of(cast(first));
    }
    return sorted(all).stream().map(arrival -> cast(arrival.value())).toList();
  }

  @Override
  public Iterator<T> iterator() {
    return values().iterator();
  }

  private List<Arrival> sorted(List<Arrival> arrivals) {
    if (!sorted) {
      arrivals.sort(Comparator.comparingInt(Arrival::source));
      sorted = true;
    }
    return arrivals;
  }

  // Flattening has checked that only ports of this type lead here.
  @SuppressWarnings("unchecked")
  private T cast(Object value) {
    return (T) value;
  }

  /** Adds a value from the model of this rank, and says whether it is the first. */
  boolean add(int source, Object value) {
    if (first == null) {
      first = value;
      firstSource = source;
      return true;
    }
    if (all == null) {
      all = new ArrayList<>();
      all.add(new Arrival(firstSource, first));
    }
    all.add(new Arrival(source, value));
    sorted = false;
    return false;
  }

  void clear() {
    first = null;
    if (all != null) {
      all = null;
    }
  }
}
