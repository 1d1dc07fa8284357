package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the values of one type are laid out in bytes. Containers are laid out here, not by an RTI's
 * encoders, which learn a boundary from sample elements and so cannot for a type that contains
 * itself.
 */
abstract class Layout {
  private final Class<?> javaClass;
  private final int ownBoundary;

  /**
   * Computed at first use, by when a recursive type is complete. Threads that race to compute it
   * get the same value.
   */
  private int boundary;

  Layout(Class<?> javaClass, int ownBoundary) {
    this.javaClass = javaClass;
    this.ownBoundary = ownBoundary;
  }

  abstract List<Layout> parts();

  abstract void writeAligned(Object value, ByteArrayOutputStream out);

  abstract Object readAligned(ByteWrapper in);

  final boolean holds(Object value) {
    return javaClass.isInstance(value);
  }

  /** The widest boundary of anything that a value of this type can contain. */
  final int boundary() {
    int widest = boundary;
    if (widest == 0) {
      Set<Layout> seen = new HashSet<>();
      Deque<Layout> pending = new ArrayDeque<>(List.of(this));
      while (!pending.isEmpty()) {
        Layout layout = pending.pop();
        if (seen.add(layout)) {
          widest = Math.max(widest, layout.ownBoundary);
          pending.addAll(layout.parts());
        }
      }
      boundary = widest;
    }
    return widest;
  }

  final void write(@Nullable Object value, ByteArrayOutputStream out) {
    if (value == null) {
      throw new ValueFault("it is null; use Optional for what may be absent");
    }
    if (!holds(value)) {
      throw new ValueFault(
          "it is a " + value.getClass().getTypeName() + ", not a " + javaClass.getTypeName());
    }
    pad(out, boundary());
    writeAligned(value, out);
  }

  final Object read(ByteWrapper in) {
    skipPadding(in, boundary());
    return readAligned(in);
  }

  static void pad(ByteArrayOutputStream out, int boundary) {
    while (out.size() % boundary != 0) {
      out.write(0);
    }
  }

  static void skipPadding(ByteWrapper in, int boundary) {
    require(in, Math.floorMod(-in.getPos(), boundary));
    in.align(boundary);
  }

  static void writeInt(int value, ByteArrayOutputStream out) {
    for (int shift = Integer.SIZE - Byte.SIZE; shift >= 0; shift -= Byte.SIZE) {
      out.write(value >>> shift);
    }
  }

  static int readInt(ByteWrapper in) {
    require(in, Integer.BYTES);
    return in.getInt();
  }

  /** Reads an HLAinteger32BE that picks one of so many choices. */
  static int readChoice(ByteWrapper in, int choices) {
    int choice = readInt(in);
    if (choice < 0 || choice >= choices) {
      throw new ValueFault(choice + " is not among its choices, 0 to " + (choices - 1));
    }
    return choice;
  }

  static void require(ByteWrapper in, int length) {
    if (in.remaining() < length) {
      throw new ValueFault("the bytes end too soon, after " + in.array().length);
    }
  }
}
