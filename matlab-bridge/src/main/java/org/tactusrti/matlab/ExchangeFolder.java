package org.tactusrti.matlab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tactusrti.devs.hybrid.Accuracy;
import org.tactusrti.devs.hybrid.Point;
import org.tactusrti.devs.hybrid.Trajectory;

/** A private folder with the bridge's scripts, and the two files of big-endian doubles. */
final class ExchangeFolder {
  private static final List<String> SCRIPTS =
      List.of("begin", "bind", "describe", "ode", "serve", "signal", "simulink");

  final Path folder = Files.createTempDirectory("tactus-matlab");

  ExchangeFolder() throws IOException {
    for (String script : SCRIPTS) {
      String name = "tactus_" + script + ".m";
      try (InputStream content = requireNonNull(ExchangeFolder.class.getResourceAsStream(name))) {
        Files.copy(content, folder.resolve(name));
      }
    }
  }

  /**
   * Writes the request file: the span, the accuracy, the number of states, the states and the
   * inputs.
   */
  void request(double from, double to, Accuracy accuracy, double[] state, double[] inputs)
      throws IOException {
    double[] head = {
      from, to, accuracy.relative(), accuracy.absolute(), accuracy.longestStep(), state.length
    };
    ByteBuffer bytes =
        ByteBuffer.allocate(Double.BYTES * (head.length + state.length + inputs.length));
    bytes.asDoubleBuffer().put(head).put(state).put(inputs);
    Files.write(folder.resolve("request"), bytes.array());
  }

  /**
   * Reads the reply file: the numbers of rows and columns, the rows, and any failure in UTF-8. A
   * row is a time, the values and perhaps their rates.
   */
  Trajectory reply(boolean withRates) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("reply")));
    double[] times;
    double[][] rows;
    try {
      times = new double[(int) bytes.getDouble()];
      rows = new double[times.length][Math.max(0, (int) bytes.getDouble() - 1)];
      for (int k = 0; k < times.length; k++) {
        times[k] = bytes.getDouble();
        Arrays.setAll(rows[k], column -> bytes.getDouble());
      }
    } catch (BufferUnderflowException e) {
      throw new IOException(
          "the engine's reply is cut short; is the disk of " + folder + " full?", e);
    }
    String failure =
        bytes.hasRemaining()
            ? UTF_8.decode(bytes).toString().strip().replaceAll("\\s+", " ")
            : null;
    if (!withRates) {
      return Trajectory.ofSamples(times, rows, failure);
    }
    List<Point> points = new ArrayList<>();
    for (int k = 0; k < times.length; k++) {
      int size = rows[k].length / 2;
      points.add(
          new Point(
              times[k], Arrays.copyOf(rows[k], size), Arrays.copyOfRange(rows[k], size, 2 * size)));
    }
    return new Trajectory(points, failure);
  }

  void delete() {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException e) {
      // The interpreter also removes the folder as it exits.
    }
  }
}
