package org.tactusrti.routing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A list whose elements hold its links. It adds and removes in constant time, as a set would, but
 * in a fifth of the memory. An element can be in only one such list at a time.
 */
public final class IntrusiveList<E extends IntrusiveList.Element<E>> {
  /** What an element extends. */
  public abstract static class Element<E extends Element<E>> {
    @Nullable E previous;
    @Nullable E next;

    protected Element() {}
  }

  private @Nullable E first;
  private @Nullable E last;

  /** Appends an element that is in no list. */
  public void add(E element) {
    element.previous = last;
    if (last == null) {
      first = element;
    } else {
      last.next = element;
    }
    last = element;
  }

  /** Removes an element that is in this list. */
  public void remove(E element) {
    if (element.previous == null) {
      first = element.next;
    } else {
      element.previous.next = element.next;
    }
    if (element.next == null) {
      last = element.previous;
    } else {
      element.next.previous = element.previous;
    }
    element.previous = null;
    element.next = null;
  }

  public boolean isEmpty() {
    return first == null;
  }

  /** A copy, so that elements may be removed while it is gone through. */
  public List<E> toList() {
    List<E> all = new ArrayList<>();
    for (E element = first; element != null; element = element.next) {
      all.add(element);
    }
    return all;
  }
}
