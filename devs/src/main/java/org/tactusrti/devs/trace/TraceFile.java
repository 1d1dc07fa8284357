package org.tactusrti.devs.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.tactusrti.devs.Event;

/** Writes a trace as it is made, in UTF-8, with times that read back as the very same doubles. */
public final class TraceFile implements Consumer<Event>, Closeable {
  private final Path file;
  private final TraceFormat format;
  private final Writer writer;

  private TraceFile(Path file) throws IOException {
    this.file = file;
    format = TraceFormat.of(file);
    // Unlike Files.newBufferedWriter, this does not end a run over a lone surrogate.
    writer = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8));
    writer.write(format.header());
  }

  /**
   * Creates or replaces a file: CSV if its name ends in {@code .csv}, JSON Lines if in {@code
   * .jsonl}.
   *
   * @throws IllegalArgumentException for any other name, before the file is touched
   */
  public static TraceFile open(Path file) throws IOException {
    return new TraceFile(file);
  }

  @Override
  public void accept(Event event) {
    try {
      writer.write(format.line(event));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot write the trace " + file + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }
}
