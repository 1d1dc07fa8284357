package org.tactusrti.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.OutputFile;
import org.tactusrti.cli.command.Subcommand.Reported;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.cli.command.Terminal;

/** Runs the real-time demo, and prints its report however it ends. */
final class RealTimeDemoRunner {
  private RealTimeDemoRunner() {}

  static void run(DemoCommand options, Terminal terminal) throws IOException, WrongUsage, Reported {
    WrongUsage.require(options.seconds > 0, "--seconds", options.seconds, "above zero");
    boolean whole;
    try {
      whole =
          RealTimeDemo.run(
              options.seconds,
              ended -> {
                draw(options.timeline, ended.timeline());
                terminal.result(ended.account(), Map.of("demo", options.name), ended.results());
              });
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    if (!whole) {
      throw new Reported("the tank's process went before the end");
    }
  }

  private static void draw(@Nullable Path file, String svg) {
    try {
      if (file != null) {
        OutputFile.write(file, svg.getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }
}
