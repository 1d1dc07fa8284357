package org.tactusrti.devsfederate;

import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/**
 * What the federates of a run tell each other in receive order. Each kind is an interaction class
 * of {@code Devs.xml}, whose one parameter holds the bytes that {@link #write} gives.
 */
sealed interface ControlMessage {
  String REPORT = "Report";
  String END = "End";
  String RESULTS = "Results";
  String ABORT = "Abort";

  /** The most characters that always fit one {@link DataOutput#writeUTF}. */
  int TEXT_CHUNK = 65_535 / 3;

  String interactionClass();

  void write(DataOutput out) throws IOException;

  static ControlMessage read(String interactionClass, DataInputStream in) throws IOException {
    return switch (interactionClass) {
      case REPORT -> Report.read(in);
      case END -> new End(in.readDouble());
      case RESULTS -> Results.read(in);
      case ABORT -> new Abort(readText(in));
      default -> throw new IOException(interactionClass + " is not a message of a DEVS run");
    };
  }

  /**
   * A federate's state, and its trace since its last report. Federates are given by their places in
   * the plan.
   *
   * @param passive whether it has nothing more to do unless a message comes
   * @param sent how many messages it has sent to each federate
   * @param received how many it has received from each
   * @param trace the events, as {@link TraceSpool#encode} writes them
   */
  @SuppressWarnings("ArrayRecordComponent") // Reports are never compared for equality.
  record Report(
      int federate, double time, boolean passive, long[] sent, long[] received, byte[] trace)
      implements ControlMessage {
    @Override
    public String interactionClass() {
      return REPORT;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeInt(federate);
      out.writeDouble(time);
      out.writeBoolean(passive);
      writeCounts(sent, out);
      writeCounts(received, out);
      out.writeInt(trace.length);
      out.write(trace);
    }

    private static Report read(DataInputStream in) throws IOException {
      return new Report(
          in.readInt(),
          in.readDouble(),
          in.readBoolean(),
          readCounts(in),
          readCounts(in),
          readTrace(in));
    }
  }

  /** From EOS: the run has ended at this time. */
  record End(double time) implements ControlMessage {
    @Override
    public String interactionClass() {
      return END;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      out.writeDouble(time);
    }
  }

  /** Some of what a federate's models reported. Its last such message has its counts. */
  record Results(
      String federate,
      long internalTransitions,
      long externalTransitions,
      Rollbacks rollbacks,
      Map<String, Double> results,
      boolean last)
      implements ControlMessage {
    @Override
    public String interactionClass() {
      return RESULTS;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      writeText(federate, out);
      out.writeLong(internalTransitions);
      out.writeLong(externalTransitions);
      out.writeLong(rollbacks.count());
      out.writeLong(rollbacks.rounds());
      out.writeLong(rollbacks.retractions());
      out.writeLong(rollbacks.cascades());
      out.writeInt(results.size());
      for (Map.Entry<String, Double> result : results.entrySet()) {
        writeText(result.getKey(), out);
        out.writeDouble(result.getValue());
      }
      out.writeBoolean(last);
    }

    private static Results read(DataInputStream in) throws IOException {
      String federate = readText(in);
      long internals = in.readLong();
      long externals = in.readLong();
      var rollbacks = new Rollbacks(in.readLong(), in.readLong(), in.readLong(), in.readLong());
      Map<String, Double> results = new HashMap<>();
      for (int left = in.readInt(); left > 0; left--) {
        results.put(readText(in), in.readDouble());
      }
      return new Results(federate, internals, externals, rollbacks, results, in.readBoolean());
    }
  }

  /** To all: the run has failed, for this reason. */
  record Abort(String reason) implements ControlMessage {
    @Override
    public String interactionClass() {
      return ABORT;
    }

    @Override
    public void write(DataOutput out) throws IOException {
      writeText(reason, out);
    }
  }

  /** Writes a text of any length. Unlike UTF-8, this keeps unpaired surrogates. */
  static void writeText(String text, DataOutput out) throws IOException {
    // A chunk that is not full is the last.
    for (int at = 0; at <= text.length(); at += TEXT_CHUNK) {
      out.writeUTF(text.substring(at, Math.min(at + TEXT_CHUNK, text.length())));
    }
  }

  static String readText(DataInputStream in) throws IOException {
    String chunk = in.readUTF();
    if (chunk.length() < TEXT_CHUNK) {
      return chunk;
    }
    StringBuilder text = new StringBuilder(chunk);
    while (chunk.length() == TEXT_CHUNK) {
      chunk = in.readUTF();
      text.append(chunk);
    }
    return text.toString();
  }

  private static void writeCounts(long[] counts, DataOutput out) throws IOException {
    out.writeShort(counts.length);
    for (long count : counts) {
      out.writeLong(count);
    }
  }

  private static long[] readCounts(DataInputStream in) throws IOException {
    long[] counts = new long[in.readUnsignedShort()];
    for (int i = 0; i < counts.length; i++) {
      counts[i] = in.readLong();
    }
    return counts;
  }

  private static byte[] readTrace(DataInputStream in) throws IOException {
    int length = in.readInt();
    byte[] trace = in.readNBytes(Math.max(0, length));
    if (trace.length != length) {
      throw new IOException(
          "a report announces " + length + " bytes of trace, but has " + trace.length);
    }
    return trace;
  }
}
