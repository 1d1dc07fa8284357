package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tactusrti.cli.Running.eventually;
import static org.tactusrti.cli.Running.finish;
import static org.tactusrti.cli.Running.tactus;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.rtiexec.RtiExec;

@Timeout(120)
class RunTest {
  private static final String RALLY = "club.Rally -cp @club.jar ";
  private static final String PLACED = RALLY + "--placement @courts ";

  @TempDir static Path folder;

  @BeforeAll
  static void buildAUsersJar() throws IOException {
    try (InputStream source = RunTest.class.getResourceAsStream("/rally/Rally.java.txt")) {
      Files.copy(source, folder.resolve("Rally.java"));
    }
    String classPath = System.getProperty("java.class.path");
    tool("javac", "-proc:none", "-cp", classPath, "-d", at("classes"), at("Rally.java"));
    Files.delete(folder.resolve("classes/club/Rally$Umpire.class"));
    tool("jar", "cf", at("club.jar"), "-C", at("classes"), ".");
    Files.writeString(folder.resolve("courts"), "north: server\nsouth: receiver\n");
    Files.writeString(folder.resolve("omits"), "north: server\n");
    Files.writeString(folder.resolve("invents"), "north: server, receiver, coach\n");
    Files.writeString(folder.resolve("garbled"), "north server\n");
  }

  @Test
  void aJarAndAClassFolderGiveTheSameRun() {
    JsonObject run = run(RALLY).json();
    assertThat(run.get("events").getAsInt()).isEqualTo(20);
    assertThat(run.get("processes").getAsInt()).isEqualTo(1);
    assertThat(run.getAsJsonObject("results").get("server.last_stroke").getAsInt()).isEqualTo(20);
    assertThat(run.getAsJsonObject("results").get("server.undefined").getAsString())
        .isEqualTo("NaN");
    assertSameRun(run("club.Rally --class-path @classes").json(), run);
  }

  @Test
  void parametersSeedAndEndTimeReachTheModel() {
    double onGrass = run(RALLY).json().get("time").getAsDouble();
    assertThat(run(RALLY + "--set surface=CLAY").json().get("time").getAsDouble())
        .isCloseTo(2 * onGrass, within(1e-9));
    assertThat(run(RALLY + "--seed 2").json().get("time").getAsDouble()).isNotEqualTo(onGrass);

    JsonObject cut = run(RALLY + "--until 5 --set strokes=1000").json();
    assertThat(cut.get("time").getAsDouble()).isEqualTo(5);
    assertThat(cut.get("events").getAsInt()).isBetween(1, 19);
    assertThat(run(RALLY + "--no-trace").json().keySet())
        .contains("results")
        .doesNotContain("trace_sha256");
  }

  @Test
  void replicationsGiveIntervalsAndSeedsThatRepeatThem() {
    JsonObject all = run(RALLY + "--replications 50").json();
    JsonObject end = all.getAsJsonObject("results").getAsJsonObject("server.end");
    // After the serve, 19 strokes take 1 each on average.
    assertThat(end.get("half_width").getAsDouble()).isBetween(0.5, 2.0);
    assertThat(end.get("mean").getAsDouble()).isCloseTo(19, within(2.5));

    JsonObject last = all.getAsJsonArray("replications").get(49).getAsJsonObject();
    assertThat(run(RALLY + "--seed=" + last.get("seed").getAsString()).json().get("results"))
        .isEqualTo(last.get("results"));
  }

  @Test
  void placedLocallyItWritesTheSequentialTrace() throws Exception {
    String options = "--set loud=true --until 12 --trace ";
    Result sequential = finish(tactus(line(RALLY + options + "@one.csv")));
    Result placed = finish(tactus(line(PLACED + options + "@many.csv")));

    assertSameRun(placed.json(), sequential.json());
    assertThat(placed.json().get("processes").getAsInt()).isEqualTo(4);
    assertThat(folder.resolve("many.csv")).hasSameTextualContentAs(folder.resolve("one.csv"));
    assertThat(Files.readString(folder.resolve("many.csv"))).contains("Ball[stroke=2]");
    assertThat(placed.err().lines())
        .isNotEmpty()
        .hasSameElementsAs(sequential.err().lines().toList());
  }

  @Test
  void federatesStartedOneAtATimeMeetAtADaemon() throws Exception {
    try (RtiExec daemon = RtiExec.builder().listen("localhost:0").singleProcess(true).start()) {
      String one = PLACED + "--federation final --rti " + daemon.address() + " --federate ";
      CompletableFuture<Result> south = start(one + "south");
      CompletableFuture<Result> eos = start(one + "EOS");
      try (Running synchronizer = tactus(line(one + "Synchronizer"))) {
        eventually().until(() -> synchronizer.err().contains("waiting for north\n"));
        assertThat(run(one + "north").json().get("federate").getAsString()).isEqualTo("north");
        assertThat(synchronizer.result().status()).isZero();
      }
      assertThat(south.get().status()).isZero();
      assertSameRun(eos.get().json(), run(RALLY).json());
    }
  }

  @Test
  void theSynchronizerGivesUpAndNamesWhoIsMissing() throws Exception {
    try (RtiExec daemon = RtiExec.builder().listen("localhost:0").singleProcess(true).start()) {
      Result result = run(PLACED + "--timeout 1 --federate Synchronizer --rti " + daemon.address());
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.error()).contains("north", "south");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          club.Rally -cp @absent.jar                    | absent.jar: no such jar or folder
          club.Rally -cp @courts                        | cannot be read as a jar
          club.Rally                                    | give its jar or class folder
          Rally -cp @club.jar                           | no class Rally in
          java.lang.String                              | is not a model
          club.Rally.Player -cp @club.jar               | must be public
          club.Rally.Rained -cp @club.jar               | the court is wet
          club.Rally.Rained -cp @club.jar --set a=1     | constructor that takes a record
          club.Rally.Twins -cp @club.jar                | two components are named player
          club.Rally.Umpired -cp @club.jar              | Rally$Umpire
          club.Rally -cp @club.jar --set sets=3         | there are strokes, faultAfter
          club.Rally -cp @club.jar --set strokes=1.5    | of type int, cannot be "1.5"
          club.Rally -cp @club.jar --set surface=ice    | give one of GRASS, CLAY
          club.Rally -cp @club.jar --set faultAfter=3   | model receiver at time
          club.Rally -cp @club.jar --trace @no/t.csv    | its folder does not exist
          club.Rally -cp @club.jar --placement @absent  | absent: no such file
          club.Rally -cp @club.jar --placement @garbled | garbled:1: expected a colon
          club.Rally -cp @club.jar --placement @omits   | model receiver: the placement omits it
          club.Rally -cp @club.jar --placement @invents | no model has the path coach
          """)
  void badInputIsOneLineThatNamesTheCause(String arguments, String cause) {
    Result result = run(arguments);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains(cause);
  }

  @Test
  void aFederateThatIsNotPlacedIsWrongUsage() {
    Result result = run(PLACED + "--federate east");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.error()).endsWith("this run has north, south, Synchronizer, EOS");
  }

  @Test
  void anExceptionInOneFederateEndsTheRun() throws Exception {
    String sequential = run(RALLY + "--set faultAfter=3").error();
    try (Running run = tactus(line(PLACED + "--set faultAfter=3"))) {
      List<ProcessHandle> children = children(run);
      Result result = run.result();
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.err()).hasLineCount(1).contains(sequential);
      assertThat(children).noneMatch(Running::isRunning);
    }
  }

  @Test
  void aFederateThatCrashesGivesItsOwnReason() throws Exception {
    Files.writeString(folder.resolve("alone"), "chair: Umpired\n");
    Result result = finish(tactus(line("club.Rally.Umpired -cp @club.jar --placement @alone")));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains("chair", "Rally$Umpire");
  }

  @ParameterizedTest
  @ValueSource(strings = {"KILL", "TERM"})
  void stoppingARunMidwayLeavesNoProcess(String signal) throws Exception {
    try (Running run = tactus(line(PLACED + "--set strokes=1000000000 --set loud=true"))) {
      List<ProcessHandle> children = children(run);
      eventually().until(() -> run.err().contains("got stroke 5"));
      run.signal(signal);

      assertThat(run.result().status()).isNotZero();
      eventually().untilAsserted(() -> assertThat(children).noneMatch(Running::isRunning));
    }
  }

  private static List<ProcessHandle> children(Running run) {
    return Stream.of("north", "south", "FedExecProcess").map(run::awaitChild).toList();
  }

  private static void assertSameRun(JsonObject actual, JsonObject expected) {
    for (String key : List.of("trace_sha256", "events", "time", "results")) {
      assertThat(actual.get(key))
          .as("%s of %s", key, actual)
          .isNotNull()
          .isEqualTo(expected.get(key));
    }
  }

  private static CompletableFuture<Result> start(String arguments) {
    return CompletableFuture.supplyAsync(() -> run(arguments), task -> new Thread(task).start());
  }

  private static Result run(String arguments) {
    return Result.of(line(arguments));
  }

  /** A word that starts with {@code @} names a file in the test's folder. */
  private static String[] line(String arguments) {
    return Stream.of(("run --json " + arguments).strip().split(" ", -1))
        .map(word -> word.startsWith("@") ? at(word.substring(1)) : word)
        .toArray(String[]::new);
  }

  private static String at(String file) {
    return folder.resolve(file).toString();
  }

  private static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
