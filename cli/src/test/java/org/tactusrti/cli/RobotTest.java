package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.benchmarks.Jvm;
import org.tactusrti.testsupport.Prerequisites;

class RobotTest {
  @TempDir Path folder;

  private JsonObject demo(String mode, String engine, String window) throws Exception {
    String[] args = {
      "demo",
      "robot",
      "--json",
      "--mode",
      mode,
      "--engine",
      engine,
      "--window",
      window,
      "--plot",
      "" + folder.resolve("path.png")
    };
    return (mode.equals("federated") ? Running.finish(Running.tactus(args)) : Result.of(args))
        .json();
  }

  private static void requireOctave() {
    Prerequisites.program("octave-cli");
  }

  private static void assertEndsAlike(JsonObject one, JsonObject other) {
    assertThat(one.get("signs").getAsInt()).isEqualTo(7);
    double across = one.get("final_x").getAsDouble() - other.get("final_x").getAsDouble();
    double up = one.get("final_y").getAsDouble() - other.get("final_y").getAsDouble();
    assertThat(Math.hypot(across, up)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"java", "octave"})
  void federatedItHasTheSequentialTraceAndEitherEngineEndsInOnePlace(String engine)
      throws Exception {
    if (engine.equals("octave")) {
      requireOctave();
    }
    JsonObject sequential = demo("sequential", engine, "2");
    JsonObject federated = demo("federated", engine, "2");
    for (String key : List.of("trace_sha256", "final_x", "final_y", "signs", "windows")) {
      assertThat(federated.get(key)).as(key).isNotNull().isEqualTo(sequential.get(key));
    }
    assertThat(federated.get("processes").getAsInt()).isEqualTo(4);
    assertEndsAlike(federated, demo("sequential", "java", "1"));
  }

  @Test
  void itStopsByTheLastSignWhateverTheWindowAndIsDrawn() throws Exception {
    JsonObject usual = demo("sequential", "java", "1");
    assertThat(usual.get("final_x").getAsDouble()).isCloseTo(-1.3, within(0.5));
    assertThat(usual.get("final_y").getAsDouble()).isCloseTo(13, within(0.5));
    assertEndsAlike(demo("sequential", "java", "0.01"), usual);
    assertEndsAlike(demo("sequential", "java", "1000"), usual);
    assertThat(ImageIO.read(folder.resolve("path.png").toFile()).getWidth()).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"TERM", "KILL"})
  void stoppedByASignalItLeavesNoEngineAndNoFolder(String signal) throws Exception {
    requireOctave();
    ProcessBuilder command =
        Jvm.of(
            List.of(),
            Tactus.class,
            List.of(
                "demo",
                "robot",
                "--engine=octave",
                "--window=0.001",
                "--plot=" + folder.resolve("p.png")));
    command.environment().put("JDK_JAVA_OPTIONS", "-Djava.io.tmpdir=" + folder);
    try (Running demo = new Running(command)) {
      ProcessHandle federate = demo.awaitChild("\"CS\"");
      Running.eventually()
          .until(
              () -> federate.descendants().anyMatch(child -> Running.hasArgument(child, "--norc")));
      List<ProcessHandle> engines = federate.descendants().toList();
      demo.signal(signal);
      Running.eventually()
          .until(
              () -> !Running.isRunning(federate) && engines.stream().noneMatch(Running::isRunning));
    }
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("tactus-matlab"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sequential", "federated"})
  void anEngineThatIsNotInstalledIsNamed(String mode) throws Exception {
    ProcessBuilder command =
        Jvm.of(
            List.of(),
            Tactus.class,
            List.of(
                "demo",
                "robot",
                "--json",
                "--engine=matlab",
                "--mode=" + mode,
                "--plot=" + folder.resolve("p.png")));
    command.environment().put("TACTUS_MATLAB", folder.resolve("absent").toString());
    Result result = Running.finish(new Running(command));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.error())
        .contains("model CHAIR at time 0.0: MATLAB is not installed", "TACTUS_MATLAB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "demo robot --window 0",
        "demo robot --window NaN",
        "demo robot --jobs 3",
        "demo --engine java",
        "demo approach --window 1",
        "bench hybrid --windows 1,-1",
        "bench hybrid --lookaheads 0.3"
      })
  void aSettingThatDoesNotFitIsWrongUsage(String command) {
    assertThat(Result.of(command.split(" ", -1)).status()).isEqualTo(2);
  }

  @Test
  @Tag("thorough")
  void theBenchmarkCountsWindowsAndComparesWithOneProcess() throws Exception {
    Path plot = folder.resolve("bench.png");
    JsonObject figures =
        Result.of(
                "bench",
                "hybrid",
                "--json",
                "--engine=java",
                "--windows=0.1,1",
                "--lookaheads=0.2",
                "--runs=1",
                "--warm-up=10",
                "--plot=" + plot)
            .json();
    JsonObject small = figures.getAsJsonArray("by_window").get(0).getAsJsonObject();
    JsonObject alone = figures.getAsJsonArray("by_window").get(1).getAsJsonObject();
    JsonObject federated = figures.getAsJsonArray("by_lookahead").get(0).getAsJsonObject();
    assertThat(small.get("windows").getAsInt()).isGreaterThan(5 * alone.get("windows").getAsInt());
    assertThat(federated.get("windows")).isEqualTo(alone.get("windows"));
    assertThat(federated.get("over_one_process").getAsDouble())
        .isEqualTo(federated.get("seconds").getAsDouble() / alone.get("seconds").getAsDouble());
    assertThat(ImageIO.read(plot.toFile())).isNotNull();
  }
}
