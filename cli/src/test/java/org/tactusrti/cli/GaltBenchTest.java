package org.tactusrti.cli;

import static java.util.Comparator.comparingDouble;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tactusrti.cli.Running.eventually;
import static org.tactusrti.cli.Running.finish;
import static org.tactusrti.cli.Running.tactus;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.rtiexec.JavaCommand;

class GaltBenchTest {
  @TempDir Path folder;

  private String[] bench(String settings) {
    List<String> args = new ArrayList<>(List.of(("bench galt " + settings).split(" ", -1)));
    args.addAll(List.of("--csv", "" + folder.resolve("galt.csv")));
    args.addAll(List.of("--plot", "" + folder.resolve("galt.png")));
    return args.toArray(String[]::new);
  }

  @Test
  @Tag("thorough")
  void measuresEveryPointAndAccountsForEveryMessage() throws Exception {
    Result result;
    try (Running bench =
        tactus(
            bench(
                "--json --seconds 0.02 --warm-up 0.02 --periods 0.1,1 --held-periods 1"
                    + " --lookaheads 2,9 --federates 2,3 --messages 1,4"))) {
      List<ProcessHandle> federates = bench.awaitChildren(3);
      result = bench.result();
      assertThat(federates).hasSize(3).noneMatch(Running::isRunning);
    }
    List<String> csv = Files.readAllLines(folder.resolve("galt.csv"));
    assertThat(csv).hasSize(1 + 4 + 3 * 3 * 2);
    assertThat(csv.get(3)).startsWith("period,mattern-periodic,0.1,1.9,3,1,");
    assertThat(result.status()).as(result.err()).isZero();

    List<JsonObject> points =
        result.json().getAsJsonArray("points").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(points).hasSize(csv.size() - 1);
    assertThat(String.join(",", points.get(2).keySet())).isEqualTo(csv.get(0));
    for (JsonObject point : points) {
      double federates = number(point, "federates");
      double requests = number(point, "steps") * federates;
      assertThat(number(point, "grants")).isBetween(federates, requests);
      assertThat(number(point, "received"))
          .isEqualTo(requests * number(point, "messages") * (federates - 1));
      assertThat(number(point, "median_us")).isPositive();
    }

    JsonObject lead = result.json().getAsJsonObject("lead");
    JsonObject best =
        Collections.min(points.subList(2, 4), comparingDouble(point -> number(point, "mean_us")));
    assertThat(number(lead, "best_period_ms")).isEqualTo(number(best, "period_ms"));
    assertThat(number(lead, "mean_ratio"))
        .isCloseTo(number(best, "mean_us") / number(points.get(0), "mean_us"), within(1e-9));

    BufferedImage plot = ImageIO.read(folder.resolve("galt.png").toFile());
    int width = plot.getWidth() / 2;
    int height = plot.getHeight() / 2;
    for (int panel = 0; panel < 4; panel++) {
      assertThat(plot.getRGB(panel % 2 * width, panel / 2 * height, width, height, null, 0, width))
          .as("the first line's colour")
          .contains(0xFF0072B2);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void withoutFontsItSaysSoAndKeepsTheFigures() throws Exception {
    List<String> command = JavaCommand.plain();
    // Java remembers the fonts that it has found under the user's home.
    command.add("-Duser.home=" + folder);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Tactus.class.getName()));
    command.addAll(
        List.of(
            bench(
                "--seconds 0.01 --warm-up 0 --periods 1 --held-periods 1 --lookaheads 1.9"
                    + " --federates 2 --messages 1")));
    ProcessBuilder builder = new ProcessBuilder(command);
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    builder.environment().put("FONTCONFIG_FILE", noFonts.toString());

    Result result = finish(new Running(builder));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("At its best period, 1 ms", "Java finds no fonts");
    assertThat(Files.readAllLines(folder.resolve("galt.csv"))).hasSize(1 + 4 * 3);
    assertThat(folder.resolve("galt.png")).doesNotExist();
  }

  @Test
  void aPathThatCannotBeWrittenIsFoundBeforeTheRun() {
    Result result = Result.of("bench", "galt", "--csv", "" + folder.resolve("absent/galt.csv"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains("its folder does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "TERM"})
  void stoppingItLeavesNoProcess(String signal) throws Exception {
    try (Running bench = tactus("bench", "galt", "--federates", "2")) {
      List<ProcessHandle> federates = bench.awaitChildren(2);
      bench.signal(signal);

      assertThat(bench.result().status()).isNotZero();
      eventually().untilAsserted(() -> assertThat(federates).noneMatch(Running::isRunning));
    }
  }

  private static double number(JsonObject object, String key) {
    return object.get(key).getAsDouble();
  }
}
