package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/**
 * Lays elements out on their boundaries. A container pads for its parts, since a federate's own
 * {@link DataElement} may not pad for itself.
 */
final class Padding {
  private Padding() {}

  /** The first multiple of {@code boundary} at or after {@code offset}. */
  static int roundUp(int offset, int boundary) {
    return offset + Math.floorMod(-offset, boundary);
  }

  /** The offset at which {@code parts} end when laid out from {@code offset}. */
  static int endOf(List<? extends DataElement> parts, int offset) {
    int end = offset;
    for (int i = 0; i < parts.size(); i++) {
      DataElement part = parts.get(i);
      end = Math.addExact(roundUp(end, part.getOctetBoundary()), part.getEncodedLength());
    }
    return end;
  }

  static int widestBoundary(Collection<? extends DataElement> parts) {
    int widest = 1;
    for (DataElement part : parts) {
      widest = Math.max(widest, part.getOctetBoundary());
    }
    return widest;
  }

  /** Moves to the boundary, clearing what it passes: a reused buffer holds an earlier value. */
  static void write(ByteWrapper bytes, int boundary) {
    int from = bytes.getPos();
    bytes.align(boundary);
    Arrays.fill(bytes.array(), from, bytes.getPos(), (byte) 0);
  }

  static void writeParts(List<? extends DataElement> parts, ByteWrapper bytes) {
    for (int i = 0; i < parts.size(); i++) {
      DataElement part = parts.get(i);
      write(bytes, part.getOctetBoundary());
      part.encode(bytes);
    }
  }
}
