package org.tactusrti.devsfederate;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.tactusrti.devs.Event;

/**
 * Puts the federates' traces together. Each is in order, but one may lag another by any amount, so
 * they wait in temporary files and not in memory.
 */
final class TraceSpool implements AutoCloseable {
  private final Map<Integer, Part> parts = new HashMap<>();

  /** Writes an event to a stream in memory, in the form in which it travels and is kept. */
  static void encode(Event event, DataOutputStream out) {
    try {
      out.writeDouble(event.time());
      out.writeInt(event.round());
      ControlMessage.writeText(event.source(), out);
      ControlMessage.writeText(event.port(), out);
      ControlMessage.writeText(event.value(), out);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  /** Keeps encoded events of the federate at this place in the plan. */
  void add(int federate, byte[] events) throws IOException {
    if (events.length == 0) {
      return;
    }
    Part part = parts.get(federate);
    if (part == null) {
      part = new Part();
      parts.put(federate, part);
    }
    part.append(events);
  }

  /** Gives out all events, in the order of the sequential run. */
  void merge(Consumer<Event> trace) throws IOException {
    PriorityQueue<Cursor> cursors = new PriorityQueue<>();
    for (Part part : parts.values()) {
      cursors.add(new Cursor(part));
    }
    for (Cursor first; (first = cursors.poll()) != null; ) {
      trace.accept(first.event);
      if (first.advance()) {
        cursors.add(first);
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Part part : parts.values()) {
      part.file.close();
    }
  }

  /** One federate's events: batches, each of which has its length in front. */
  private static final class Part {
    final FileChannel file =
        FileChannel.open(
            Files.createTempFile("tactus-trace-", ".bin"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    final DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    long batches;

    Part() throws IOException {}

    void append(byte[] batch) throws IOException {
      out.writeInt(batch.length);
      out.write(batch);
      batches++;
    }
  }

  /** Reads a part from its beginning, and sorts by the event that it stands at. */
  private static final class Cursor implements Comparable<Cursor> {
    private final DataInputStream file;
    private long batchesLeft;
    private DataInputStream batch;
    Event event;

    Cursor(Part part) throws IOException {
      part.out.flush();
      file =
          new DataInputStream(
              new BufferedInputStream(Channels.newInputStream(part.file.position(0))));
      batchesLeft = part.batches - 1;
      batch = readBatch(file);
      event = decode(batch);
    }

    /** Moves to the next event, and says whether there was one. */
    boolean advance() throws IOException {
      if (batch.available() == 0) {
        if (batchesLeft-- == 0) {
          return false;
        }
        batch = readBatch(file);
      }
      event = decode(batch);
      return true;
    }

    private static DataInputStream readBatch(DataInputStream file) throws IOException {
      return new DataInputStream(new ByteArrayInputStream(file.readNBytes(file.readInt())));
    }

    private static Event decode(DataInputStream in) throws IOException {
      return new Event(
          in.readDouble(),
          in.readInt(),
          ControlMessage.readText(in),
          ControlMessage.readText(in),
          ControlMessage.readText(in));
    }

    @Override
    public int compareTo(Cursor other) {
      return Event.ORDER.compare(event, other.event);
    }
  }
}
