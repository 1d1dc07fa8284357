package org.tactusrti.devs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The values sent in one round, and which input holds which.
 *
 * <p>Ports hold numbers, not references. Under the JVM's default collector, storing a reference in
 * a long-lived object costs more than all the rest of a transition; storing it in a new array is
 * cheap. Nor is a bag ever emptied: it is valid only in the round whose number it bears.
 */
final class Bags {
  private static final int CHUNK = 128;

  private final List<Object[]> values = new ArrayList<>();
  private int[] sources = new int[CHUNK];
  private int sent;

  /** For bags of several values, linked lists: a value's number, then the link before it or -1. */
  private int[] links = new int[CHUNK];

  private int linked;
  private long round = 1;
  private boolean readable;

  /** Takes a value from the model of this rank, and gives its number. */
  int store(int source, Object value) {
    if (sent % CHUNK == 0) {
      grow();
    }
    values.get(sent / CHUNK)[sent % CHUNK] = value;
    sources[sent] = source;
    return sent++;
  }

  private void grow() {
    values.add(new Object[CHUNK]);
    if (sent == sources.length) {
      sources = Arrays.copyOf(sources, 2 * sent);
    }
  }

  void add(Input<?> bag, int value) {
    if (bag.round != round) {
      bag.round = round;
      bag.size = 1;
      bag.firstValue = value;
      bag.lastLink = -1;
      return;
    }
    if (linked == links.length) {
      links = Arrays.copyOf(links, 2 * linked);
    }
    links[linked] = value;
    links[linked + 1] = bag.lastLink;
    bag.lastLink = linked;
    bag.size++;
    linked += 2;
  }

  /** Transitions begin: only they see the bags, which until now were still filling. */
  void open() {
    readable = true;
  }

  void endRound() {
    readable = false;
    round++;
    values.clear();
    sent = 0;
    linked = 0;
  }

  int size(Input<?> bag) {
    return readable && bag.round == round ? bag.size : 0;
  }

  /** The first value of a bag that is not empty. */
  Object first(Input<?> bag) {
    long least = key(bag.firstValue);
    for (int link = bag.lastLink; link >= 0; link = links[link + 1]) {
      least = Math.min(least, key(links[link]));
    }
    return value(least);
  }

  /** The values of a bag that is not empty, in order. */
  List<Object> all(Input<?> bag) {
    if (bag.size == 1) {
      return List.of(value(key(bag.firstValue)));
    }
    long[] keys = new long[bag.size];
    keys[0] = key(bag.firstValue);
    for (int i = 1, link = bag.lastLink; link >= 0; i++, link = links[link + 1]) {
      keys[i] = key(links[link]);
    }
    Arrays.sort(keys);
    Object[] ordered = new Object[keys.length];
    Arrays.setAll(ordered, i -> value(keys[i]));
    return List.of(ordered);
  }

  /** Sorts by source, then by order of sending. */
  private long key(int value) {
    return ((long) sources[value] << Integer.SIZE) | value;
  }

  private Object value(long key) {
    return values.get((int) key / CHUNK)[(int) key % CHUNK];
  }
}
