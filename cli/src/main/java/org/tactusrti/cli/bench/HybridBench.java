package org.tactusrti.cli.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactusrti.benchmarks.Jvm;
import org.tactusrti.benchmarks.Median;
import org.tactusrti.benchmarks.hybrid.TimedRobot;
import org.tactusrti.cli.run.FederatedRun;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.examples.e03robot.Robot;

/**
 * Times the wheelchair through {@code tactus run}, so that each run, federated or not, has new JVMs
 * and a new engine. The settings take turns.
 */
final class HybridBench {
  private static final Placement PLACEMENT =
      Placement.of(
          Map.of(
              "DES",
              List.of("ROBOT.HUMAN", "ROBOT.ENV", "TALKER"),
              "CS",
              List.of("ROBOT.CHAIR", "WATCH")));

  record ByWindow(double window, long windows, double seconds) {}

  record ByLookahead(double lookahead, long windows, double seconds, double overOneProcess) {}

  record Figures(double window, List<ByWindow> byWindow, List<ByLookahead> byLookahead) {}

  private record Setting(TimedRobot.Parameters parameters, boolean federated) {}

  private record Timing(long windows, double seconds) {}

  private final List<Setting> sequential;
  private final Setting baseline;
  private final List<Setting> federated;
  private final Map<Setting, List<Timing>> timings = new LinkedHashMap<>();

  /**
   * Checks the settings.
   *
   * @throws IllegalArgumentException if the robot refuses one
   */
  HybridBench(
      Robot.Engine engine,
      List<Double> windows,
      List<Double> lookaheads,
      double window,
      int warmUp) {
    sequential = windows.stream().map(each -> setting(engine, each, 0, warmUp, false)).toList();
    baseline = setting(engine, window, 0, warmUp, false);
    federated =
        lookaheads.stream().map(each -> setting(engine, window, each, warmUp, true)).toList();
    // The baseline runs next to what is compared with it.
    Stream.of(List.of(baseline), federated, sequential)
        .flatMap(List::stream)
        .forEach(setting -> timings.putIfAbsent(setting, new ArrayList<>()));
  }

  private static Setting setting(
      Robot.Engine engine, double window, double lookahead, int warmUp, boolean federated) {
    var parameters = new TimedRobot.Parameters(engine, window, lookahead, warmUp);
    var unused = new TimedRobot(parameters);
    return new Setting(parameters, federated);
  }

  /** {@code tactus} is the command's main class. */
  Figures measure(Class<?> tactus, int runs) throws IOException, InterruptedException {
    Path placement = FederatedRun.temporaryFile(".placement", PLACEMENT.toText());
    for (int turn = 0; turn < runs; turn++) {
      for (Map.Entry<Setting, List<Timing>> entry : timings.entrySet()) {
        entry.getValue().add(time(tactus, entry.getKey(), placement));
      }
    }
    return new Figures(
        baseline.parameters().window(),
        sequential.stream()
            .map(each -> new ByWindow(each.parameters().window(), windows(each), seconds(each)))
            .toList(),
        federated.stream()
            .map(
                each ->
                    new ByLookahead(
                        each.parameters().lookahead(),
                        windows(each),
                        seconds(each),
                        seconds(each) / seconds(baseline)))
            .toList());
  }

  private long windows(Setting setting) {
    return requireNonNull(timings.get(setting)).get(0).windows();
  }

  private double seconds(Setting setting) {
    return Median.of(requireNonNull(timings.get(setting)), Timing::seconds);
  }

  private static Timing time(Class<?> tactus, Setting setting, Path placement)
      throws IOException, InterruptedException {
    TimedRobot.Parameters parameters = setting.parameters();
    List<String> arguments =
        new ArrayList<>(List.of("run", TimedRobot.class.getName(), "--json", "--no-trace"));
    arguments.add("--set=engine=" + parameters.engine());
    arguments.add("--set=window=" + parameters.window());
    arguments.add("--set=lookahead=" + parameters.lookahead());
    arguments.add("--set=warmUp=" + parameters.warmUp());
    if (setting.federated()) {
      arguments.add("--placement=" + placement);
    }
    Process run =
        Jvm.of(List.of(), tactus, arguments).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    try (BufferedReader out = run.inputReader(UTF_8)) {
      JsonElement answer = JsonParser.parseReader(out);
      if (run.waitFor() != 0) {
        throw new IOException(
            answer.isJsonObject()
                ? answer.getAsJsonObject().get("error").getAsString()
                : "a run ended with exit status " + run.exitValue());
      }
      JsonObject results = answer.getAsJsonObject().getAsJsonObject("results");
      return new Timing(
          results.get("ROBOT.CHAIR.windows").getAsLong(),
          results.get("WATCH.seconds").getAsDouble());
    } finally {
      run.destroy();
    }
  }
}
