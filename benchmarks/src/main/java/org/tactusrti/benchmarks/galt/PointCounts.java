package org.tactusrti.benchmarks.galt;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;

/**
 * What one federate saw at one point.
 *
 * @param waits nanoseconds from request to grant, as a histogram so that those of several federates
 *     pool into a true median
 */
record PointCounts(ExperimentPoint point, int steps, long received, Histogram waits) {
  static Histogram emptyHistogram() {
    return new Histogram(3);
  }

  PointCounts plus(PointCounts other) {
    Histogram both = waits.copy();
    both.add(other.waits);
    return new PointCounts(point, steps + other.steps, received + other.received, both);
  }

  String toText() {
    ByteBuffer buffer = ByteBuffer.allocate(waits.getNeededByteBufferCapacity());
    int length = waits.encodeIntoCompressedByteBuffer(buffer);
    byte[] bytes = Arrays.copyOf(buffer.array(), length);
    return point.toArgument()
        + " "
        + steps
        + " "
        + received
        + " "
        + Base64.getEncoder().encodeToString(bytes);
  }

  static PointCounts parse(String text) {
    String[] parts = text.split(" ", -1);
    try {
      ByteBuffer bytes = ByteBuffer.wrap(Base64.getDecoder().decode(parts[3]));
      return new PointCounts(
          ExperimentPoint.parse(parts[0]),
          Integer.parseInt(parts[1]),
          Long.parseLong(parts[2]),
          Histogram.decodeFromCompressedByteBuffer(bytes, 0));
    } catch (DataFormatException e) {
      throw new IllegalArgumentException("the histogram of " + parts[0] + " is damaged", e);
    }
  }
}
