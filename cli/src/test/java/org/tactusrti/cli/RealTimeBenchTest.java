package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class RealTimeBenchTest {
  @Test
  @EnabledOnOs(OS.LINUX)
  void aSignalEndsItWithTheFiguresSoFar() throws Exception {
    Set<ProcessHandle> before = Set.copyOf(ProcessHandle.current().children().toList());
    try (Running bench =
        Running.tactus(
            "bench real-time --models 10 --rate 100 --seconds 600 --json".split(" ", -1))) {
      ProcessHandle jvm =
          ProcessHandle.current()
              .children()
              .filter(child -> !before.contains(child) && Running.hasArgument(child, "--models"))
              .findAny()
              .orElseThrow();
      Map<Path, Long> sleeps = new LinkedHashMap<>();
      // The first loop is the warm-up's.
      Running.eventually()
          .ignoreExceptions()
          .until(
              () -> {
                countSleepsOfTheBareLoop(jvm, sleeps);
                return sleeps.values().stream().skip(1).anyMatch(count -> count > 50);
              });
      bench.signal("TERM");

      Result result = bench.result();
      assertThat(result.status()).isEqualTo(143);
      assertThat(result.err()).isEmpty();
      assertThat(result.json().get("seconds").getAsDouble()).isStrictlyBetween(0.0, 600.0);
    }
  }

  private static void countSleepsOfTheBareLoop(ProcessHandle jvm, Map<Path, Long> byThread)
      throws IOException {
    Pattern status =
        Pattern.compile("(?s)Name:\\s+bare-loop.*\\nvoluntary_ctxt_switches:\\s+(\\d+)");
    try (Stream<Path> threads = Files.list(Path.of("/proc", "" + jvm.pid(), "task"))) {
      for (Path thread : threads.toList()) {
        Matcher loop = status.matcher(Files.readString(thread.resolve("status")));
        if (loop.find()) {
          byThread.put(thread, Long.valueOf(loop.group(1)));
        }
      }
    }
  }
}
