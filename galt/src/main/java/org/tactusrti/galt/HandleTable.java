package org.tactusrti.galt;

import org.jspecify.annotations.Nullable;

/** A hash table by federate handle. It is asked for every message, so it does not box its keys. */
final class HandleTable<V> {
  private static final class Node {
    final int handle;
    final Object value;
    @Nullable Node next;

    Node(int handle, Object value) {
      this.handle = handle;
      this.value = value;
    }
  }

  private @Nullable Node[] buckets = new Node[16];
  private int size;

  @SuppressWarnings("unchecked") // Nothing else is put in.
  @Nullable V get(int handle) {
    Node node = buckets[handle & (buckets.length - 1)];
    while (node != null && node.handle != handle) {
      node = node.next;
    }
    return node == null ? null : (V) node.value;
  }

  /** Adds a value under a handle that has none. */
  void add(int handle, V value) {
    if (++size > buckets.length) {
      @Nullable Node[] old = buckets;
      buckets = new Node[2 * old.length];
      for (Node first : old) {
        for (Node node = first, next; node != null; node = next) {
          next = node.next;
          link(node);
        }
      }
    }
    link(new Node(handle, value));
  }

  private void link(Node node) {
    int bucket = node.handle & (buckets.length - 1);
    node.next = buckets[bucket];
    buckets[bucket] = node;
  }

  void remove(int handle) {
    int bucket = handle & (buckets.length - 1);
    Node first = buckets[bucket];
    buckets[bucket] = null;
    for (Node node = first, next; node != null; node = next) {
      next = node.next;
      if (node.handle == handle) {
        size--;
      } else {
        link(node);
      }
    }
  }
}
