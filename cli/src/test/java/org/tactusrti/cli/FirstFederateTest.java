package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RTIambassador;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.rtiexec.JavaCommand;

/**
 * Follows docs/first-federate.md, taking its files, commands and outputs from the page. The classes
 * under test stand in for the launcher and the drop-in jar, and a free port for the default one.
 */
class FirstFederateTest {
  static final String PAGE = "first-federate";
  private static final String DROP_IN = "lrc/target/tactus-lrc-all.jar";
  private static final Pattern SAVED =
      Pattern.compile("(?s)Save it as `([^`]+)`:\\s*```\\w+\\n(.*?)```");

  private record Step(List<String> words, String output) {
    static Step of(String block) {
      int end = block.indexOf('\n');
      return new Step(List.of(block.substring(2, end).split(" ")), block.substring(end + 1));
    }
  }

  @TempDir private Path folder;

  @Test
  void theTutorialGoesAsItSays() throws Exception {
    Page page = Page.named(PAGE);
    List<MatchResult> files = SAVED.matcher(page.text()).results().toList();
    assertThat(files.stream().map(file -> file.group(2))).containsAll(page.blocks("java"));
    for (MatchResult file : files) {
      Path path = folder.resolve(file.group(1));
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.group(2));
    }
    Deque<Step> steps = new ArrayDeque<>(page.blocks("console").stream().map(Step::of).toList());

    Step check = steps.remove();
    assertThat(Result.of(arguments(check, "./tactus"))).isEqualTo(success(check.output()));
    compile(steps.remove());

    Step start = steps.remove();
    try (Running daemon = Running.tactus(arguments(start, "./tactus", "--listen=localhost:0"))) {
      String address = daemon.address();
      assertThat(daemon.firstLine().replace(address, "localhost:8989") + "\n")
          .isEqualTo(start.output());
      Step first = steps.remove();
      Step second = steps.remove();
      try (Running ping = java(first, address);
          Running pong = java(second, address)) {
        ping.pressEnter();
        Step stalled = steps.remove();
        Running.eventually()
            .atMost(Duration.ofSeconds(30))
            .untilAsserted(
                () ->
                    assertThat(withoutRates(status(stalled, address).out()))
                        .isEqualTo(withoutRates(stalled.output())));
        pong.pressEnter();
        List<String> rally = page.blocks("text");
        assertThat(ping.result()).isEqualTo(success(first.output() + rally.get(0)));
        assertThat(pong.result()).isEqualTo(success(second.output() + rally.get(1)));
      }
      Step last = steps.remove();
      assertThat(status(last, address)).isEqualTo(success(last.output()));
    }
    assertThat(steps).as("commands that were not tried").isEmpty();
  }

  private static Result success(String output) {
    return new Result(0, output, "");
  }

  private Result status(Step step, String address) {
    return Result.of(arguments(step, "./tactus", "--rti", address));
  }

  /** The two columns of rates follow the wall clock, and their widths with them. */
  private static String withoutRates(String status) {
    return status.replaceAll("(?m) +[\\d.]+ +[\\d.]+( +BLOCKING)? *$", "$1").replaceAll(" +", " ");
  }

  /** Only the standard API is on the compiler's class path, as the page says that it needs. */
  private void compile(Step step) throws Exception {
    Path api =
        Path.of(RTIambassador.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String[] options =
        Stream.of(arguments(step, "javac"))
            .map(word -> word.equals(DROP_IN) ? api.toString() : word)
            .toArray(String[]::new);
    var said = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, said, said, options);
    assertThat(said.toString(StandardCharsets.UTF_8)).isEqualTo(step.output());
    assertThat(status).isZero();
  }

  /** Starts a player, and waits until it has joined. */
  private Running java(Step step, String address) throws IOException {
    List<String> command = JavaCommand.plain();
    String classes = System.getProperty("java.class.path") + File.pathSeparator;
    Stream.of(arguments(step, "java"))
        .forEach(word -> command.add(word.replace(DROP_IN + ":", classes)));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("TACTUS_RTI", address);
    Running player = new Running(builder);
    try {
      player.firstLine();
    } catch (AssertionError | RuntimeException e) {
      player.close();
      throw e;
    }
    return player;
  }

  /** What follows the program's name, with the reader's files named by their whole paths. */
  private String[] arguments(Step step, String program, String... more) {
    assertThat(step.words()).startsWith(program);
    Stream<String> given =
        step.words().stream()
            .skip(1)
            .map(word -> word.matches("rally(/.*)?") ? folder.resolve(word).toString() : word);
    return Stream.concat(given, Stream.of(more)).toArray(String[]::new);
  }
}
