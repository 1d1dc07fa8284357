package org.tactusrti.routing;

import org.jspecify.annotations.Nullable;

/**
 * A hash map with primitive keys, whose look-ups allocate nothing. It cannot be iterated, so its
 * order affects nothing.
 */
public final class LongMap<V> {
  private static final int LEAST_SLOTS = 16;

  private long[] keys = new long[LEAST_SLOTS];
  private @Nullable Object[] values = new Object[LEAST_SLOTS];
  private int size;

  /** The slot that holds the key, or else the free one where it belongs. */
  private int slot(long key) {
    int mask = keys.length - 1;
    int slot = HandleHash.of(key) & mask;
    while (values[slot] != null && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  @SuppressWarnings("unchecked") // Only put stores values.
  public @Nullable V get(long key) {
    return (V) values[slot(key)];
  }

  public void put(long key, V value) {
    int slot = slot(key);
    size += values[slot] == null ? 1 : 0;
    keys[slot] = key;
    values[slot] = value;
    if (2 * size > keys.length) {
      resize(2 * keys.length);
    }
  }

  public @Nullable V remove(long key) {
    V removed = get(key);
    if (removed != null) {
      int slot = slot(key);
      values[slot] = null;
      size--;
      // A search stops at the first free slot, so the entries behind this one are placed again.
      int mask = keys.length - 1;
      for (int next = (slot + 1) & mask; values[next] != null; next = (next + 1) & mask) {
        Object value = values[next];
        values[next] = null;
        place(keys[next], value);
      }
      if (8L * size < keys.length && keys.length > LEAST_SLOTS) {
        resize(keys.length / 2);
      }
    }
    return removed;
  }

  private void resize(int slots) {
    long[] oldKeys = keys;
    @Nullable Object[] oldValues = values;
    keys = new long[slots];
    values = new Object[slots];
    for (int i = 0; i < oldKeys.length; i++) {
      if (oldValues[i] != null) {
        place(oldKeys[i], oldValues[i]);
      }
    }
  }

  private void place(long key, @Nullable Object value) {
    int slot = slot(key);
    keys[slot] = key;
    values[slot] = value;
  }
}
