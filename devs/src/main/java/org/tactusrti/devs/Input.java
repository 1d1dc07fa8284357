package org.tactusrti.devs;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Type;
import java.util.Iterator;
import java.util.List;

/**
 * An input port. During a transition it holds the bag of values that arrived, ordered by the path
 * of the model that sent each, and then by the order of sending.
 */
// Flattening has checked that only ports of this type lead here.
@SuppressWarnings("unchecked")
public final class Input<T> extends Port<T> implements Iterable<T> {
  // Its bag, as Bags keeps it.
  long round;
  int size;
  int firstValue;
  int lastLink;

  Input(Model model, String name, Type type) {
    super(model, name, type);
  }

  public boolean isEmpty() {
    return size() == 0;
  }

  /** How many values the bag holds; none outside a transition. */
  public int size() {
    return model instanceof Atomic atomic && atomic.kernel != null
        ? atomic.kernel.bags.size(this)
        : 0;
  }

  /** The first value of a bag that is not empty. */
  public T first() {
    if (isEmpty()) {
      throw new IllegalStateException("port " + name() + " has no value now; ask isEmpty() first");
    }
    return (T) bags().first(this);
  }

  /** The bag, as a list that stays valid after the transition. */
  public List<T> values() {
    return isEmpty() ? List.of() : (List<T>) bags().all(this);
  }

  @Override
  public Iterator<T> iterator() {
    return values().iterator();
  }

  private Bags bags() {
    return requireNonNull(((Atomic) model).kernel).bags;
  }
}
