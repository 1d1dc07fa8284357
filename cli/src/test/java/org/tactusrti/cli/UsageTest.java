package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.benchmarks.Jvm;
import org.tactusrti.examples.e02bufproc.BufProc;
import org.tactusrti.rtiexec.RtiExec;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fly                              | 'fly'
          fom                              | name a command: check
          fom check                        | FILE
          fom check --loud a.xml           | --loud
          rti-exec --listen                | --listen
          demo --seed many                 | 'many'
          demo circus                      | no demo named "circus"; available: approach
          demo --galt guess                | no GALT algorithm named "guess"; available: mattern
          demo --jobs 0                    | --jobs is 0
          demo --mode optimistic           | only demo chcs runs optimistically
          demo approach --jobs 5           | takes no --jobs
          run                              | CLASS
          run M --until -1                 | --until is -1.0
          run M --replications 1           | --replications is 1; it must be at least 2
          run M --federate A               | --federate needs --placement
          run M --federates 0              | --federates is 0; it must be at least 1
          run M --federates 2 --placement p | not both
          run M --timed                    | need --federates
          partition M                      | --federates
          partition M --federates 2 --alpha 1 | --alpha is 1.0
          partition M --federates 2 --message-cost 0 | --message-cost is 0.0
          partition M --federates 2 --costs c --timed | there is no profile
          bench partition fastest          | cuts, optimum
          run M --trace t.txt              | end its name with .csv or .jsonl
          bench                            | name a command: rti, start-up
          bench growth sorting             | no job named "sorting"; available: register
          bench growth --size 199          | --size is 199; it must be from 200
          bench start-up --runs 0 a.xml    | --runs is 0
          bench devstone --model LO        | [LI, HI, HO, HOmod]
          bench devstone --width 0         | --width is 0; it must be at least 1
          bench galt --federates 2,7       | --federates has 7; it must be from 2 to 6
          bench galt --lookaheads NaN      | --lookaheads has NaN
          bench galt --periods 0.0015      | at most three decimals
          bench galt --seconds 0           | --seconds has 0.0
          help run                         | no command named 'help'; available: rti-exec, ping
          bench gatl                       | no command named 'gatl'; available: rti, start-up
          run M --untl 3                   | no option named '--untl'; see "tactus run --help"
          demo robot chcs                  | 'chcs' is an argument too many
          demo --jobs 1.5                  | '1.5' is not a whole number
          demo --plot=                     | the file's name is empty
          demo --mode sequential --galt x  | no GALT algorithm named "x"
          demo real-time --galt x          | no GALT algorithm named "x"
          demo --galt mattern:x            | it has no options
          demo --links tcp                 | expected one of [auto, hub, direct]
          run M --links hub                | --links needs --placement or --federates
          run M --federates 2 --galt x     | no GALT algorithm named "x"
          run M --set jobs                 | Value for option '--set'
          rti-exec --listen :0 --stall NaN | 'NaN' is not a number
          bench partition --work ,         | --work needs at least one value
          bench partition --referrals ,    | --referrals needs at least one value
          bench hybrid --windows ,         | --windows needs at least one value
          """)
  void wrongUsageIsOneLineAndStatusTwo(String line, String message) {
    Result plain = Result.of(line.split(" ", -1));
    assertThat(plain.status()).isEqualTo(2);
    assertThat(plain.out()).isEmpty();
    assertThat(plain.err()).hasLineCount(1).startsWith("tactus: ").contains(message);

    for (String json : new String[] {"--json " + line, line + " --json"}) {
      Result result = Result.of(json.split(" ", -1));
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.error()).contains(message);
    }
  }

  @Test
  void aFileInPlaceOfAClassIsExplained() {
    assertThat(Result.of("run", "Bank.java").err()).contains("names a file; give the class's name");
  }

  @Test
  void aStarInTheClassPathStandsForTheFoldersJars(@TempDir Path folder) throws IOException {
    Files.createFile(folder.resolve("a.txt"));
    Path jar = Files.createFile(folder.resolve("b.jar"));
    assertThat(Result.of("run", "M", "-cp", folder + "/*").err())
        .contains(jar + " cannot be read as a jar");
  }

  @Test
  void aMalformedAddressIsWrongUsageForOneFederateToo(@TempDir Path folder) throws IOException {
    Path placement = Files.writeString(folder.resolve("all"), "A: GENR, BUFF, PROC, TRANSD");
    Result result =
        Result.of(
            "run",
            BufProc.class.getName(),
            "--placement=" + placement,
            "--federate=A",
            "--rti=localhost:70000");
    assertThat(result.status()).as(result.err()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).contains("65535");
  }

  @Test
  void aStallTimeMayBeOfAnyLength() throws IOException {
    RtiExec.Builder daemon = RtiExec.builder().listen("localhost:0");
    CommandLine.populateCommand(new LimitOptions(), "--stall", "1e30").applyTo(daemon);
    daemon.start().close();
  }

  @Test
  void aHeapTooSmallGetsOneLine() throws Exception {
    List<String> line = List.of("bench", "partition", "size", "--nodes", "2000000000");
    Result result = Running.finish(new Running(Jvm.of(List.of("-Xmx32m"), Tactus.class, line)));
    assertThat(result.status()).isOne();
    assertThat(result.err()).hasLineCount(1).contains("does not fit in a heap", "-Xmx");
  }

  @Test
  void theManualNamesEveryCommandAndOption() throws IOException {
    assertNamedIn(Page.named("command-line").text(), Tactus.parser());
  }

  private static void assertNamedIn(String page, CommandLine command) throws IOException {
    String name = command.getCommandSpec().qualifiedName();
    assertThat(page).contains(name);
    for (OptionSpec option : command.getCommandSpec().options()) {
      for (String spelling : option.inherited() ? new String[0] : option.names()) {
        assertThat(Pattern.compile("[`\\[ ]" + spelling + "[`\\] ]").matcher(page).find())
            .as("%s %s", name, spelling)
            .isTrue();
      }
    }
    for (CommandLine inner : command.getSubcommands().values()) {
      assertNamedIn(
          inner.getCommandName().equals("bench") ? Page.named("benchmarks").text() : page, inner);
    }
  }

  @Test
  void noCommandListsThem() {
    Result result = Result.of();
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .contains("rti-exec, ping, status, resign, destroy, fom, demo, run, partition, bench");
  }

  @Test
  void helpIsForTheCommandNamed() {
    Result result = Result.of("fom", "check", "--help");
    assertThat(result.status()).isZero();
    assertThat(result.out()).startsWith("Usage: tactus fom check").contains("--mim");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "rti-exec",
        "ping",
        "status",
        "resign",
        "destroy",
        "fom check",
        "demo",
        "run",
        "partition",
        "bench"
      })
  void helpEndsWithExamplesThatParse(String command) {
    String help = Result.of((command + " --help").strip().split(" ", -1)).out();
    List<String> examples =
        help.lines().dropWhile(line -> !line.equals("Examples:")).skip(1).toList();

    assertThat(examples).isNotEmpty();
    for (String example : examples) {
      assertThat(example).startsWith("  tactus " + command);
      Tactus.parser().parseArgs(example.substring("  tactus ".length()).split(" ", -1));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          tactus r                    | rti-exec resign run
          tactus fom c                | check
          tactus rti-exec --si        | --single-process --silence-timeout
          tactus demo --mode s        | sequential
          tactus bench devstone --w   | --width
          tactus demo r               | real-time robot
          tactus demo --galt m        | mattern mattern-periodic
          tactus demo --engine m      | matlab
          tactus rti-exec --galt n    | null-message
          tactus rti-exec --links d   | direct
          tactus bench partition s    | size speed-up simulated
          tactus run M --placement sh | shop.placement
          """)
  void bashCompletes(String typed, String offered, @TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("completion"), Result.of("completion").out());
    Files.createFile(folder.resolve("shop.placement"));
    // What bash does at a tab: it sets these variables, and calls the function registered.
    String tab =
        """
        source ./completion
        COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=($1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        [[ $(complete -p tactus) =~ -F\\ ([^ ]+) ]] && "${BASH_REMATCH[1]}"
        printf '%s\\n' "${COMPREPLY[@]}"
        """;

    Result bash =
        Running.finish(
            new Running(
                new ProcessBuilder("bash", "-c", tab, "bash", typed).directory(folder.toFile())));
    assertThat(bash.out().lines()).as(bash.err()).containsExactlyInAnyOrder(offered.split(" ", -1));
  }

  @Test
  void helpAndVersionAreJsonOnRequest() {
    assertThat(Result.of("--help", "--json").json().get("usage").getAsString()).contains("demo");
    assertThat(Result.of("--json", "--version").json().keySet()).containsExactly("version");
  }
}
