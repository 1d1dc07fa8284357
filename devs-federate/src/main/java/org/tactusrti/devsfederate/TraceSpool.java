package org.tactusrti.devsfederate;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import org.tactusrti.devs.Event;

/**
 * Puts the federates' traces together. Each is in order, but one may lag another by any amount, so
 * they wait in temporary files and not in memory.
 */
final class TraceSpool implements AutoCloseable {
  private final Map<String, Part> parts = new HashMap<>();

  void add(String federate, List<Event> events) throws IOException {
    Part part = parts.get(federate);
    if (part == null && !events.isEmpty()) {
      part = new Part();
      parts.put(federate, part);
    }
    for (Event event : events) {
      requireNonNull(part).write(event);
    }
  }

  /** Gives out all events, in the order of the sequential run. */
  void merge(Consumer<Event> trace) throws IOException {
    record Head(Event event, Part part) {}
    PriorityQueue<Head> heads = new PriorityQueue<>(Comparator.comparing(Head::event, Event.ORDER));
    for (Part part : parts.values()) {
      part.rewind();
      heads.add(new Head(part.read(), part));
    }
    for (Head head; (head = heads.poll()) != null; ) {
      trace.accept(head.event());
      if (head.part().unread > 0) {
        heads.add(new Head(head.part().read(), head.part()));
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Part part : parts.values()) {
      part.file.close();
    }
  }

  private static final class Part {
    final FileChannel file =
        FileChannel.open(
            Files.createTempFile("tactus-trace-", ".bin"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
    private final DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
    private final DataInputStream in =
        new DataInputStream(new BufferedInputStream(Channels.newInputStream(file)));
    long unread;

    Part() throws IOException {}

    void write(Event event) throws IOException {
      out.writeDouble(event.time());
      out.writeInt(event.round());
      for (String text : List.of(event.source(), event.port(), event.value())) {
        ByteBuffer chars = ByteBuffer.allocate(text.length() * Character.BYTES);
        chars.asCharBuffer().put(text);
        out.writeInt(chars.capacity());
        out.write(chars.array());
      }
      unread++;
    }

    void rewind() throws IOException {
      out.flush();
      file.position(0);
    }

    Event read() throws IOException {
      unread--;
      return new Event(in.readDouble(), in.readInt(), readText(), readText(), readText());
    }

    private String readText() throws IOException {
      return ByteBuffer.wrap(in.readNBytes(in.readInt())).asCharBuffer().toString();
    }
  }
}
