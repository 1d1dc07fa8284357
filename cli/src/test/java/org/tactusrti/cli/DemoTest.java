package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.cli.Running.eventually;
import static org.tactusrti.cli.Running.finish;
import static org.tactusrti.cli.Running.tactus;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoTest {
  @Test
  void aSeedFixesTheTraceAcrossFiveProcesses() throws Exception {
    JsonObject run;
    try (Running demo = tactus("demo", "approach", "--seed", "7", "--json")) {
      List<ProcessHandle> children = demo.awaitChildren(4);
      Result result = demo.result();
      assertThat(result.err()).isEmpty();
      assertThat(children).noneMatch(Running::isRunning);
      run = result.json();
      assertThat(run.get("processes").getAsInt()).isEqualTo(1 + children.size());
    }
    String trace = run.get("trace_sha256").getAsString();
    assertThat(trace).matches("[0-9a-f]{64}");
    assertThat(run.get("seconds").getAsDouble()).isPositive();

    JsonArray landings = run.getAsJsonArray("landings");
    assertThat(landings).hasSize(2);
    JsonObject first = landings.get(0).getAsJsonObject();
    JsonObject second = landings.get(1).getAsJsonObject();
    assertThat(second.get("time").getAsDouble())
        .isGreaterThan(first.get("time").getAsDouble() + 60);
    assertThat(run.getAsJsonArray("held")).containsExactly(second.get("callsign"));

    String account = finish(tactus("demo", "approach", "--seed", "7")).out();
    assertThat(account)
        .contains(trace, run.get("events") + " events")
        .containsSubsequence(
            "passes ReadyToRun",
            "granted 60.0 after TAR(60.0)",
            "granted 60.0 after NMR(3600.0)",
            first.get("callsign").getAsString() + "     hears \"cleared to land\"",
            "touches down",
            "runway vacated",
            second.get("callsign").getAsString() + "     hears \"cleared to land\"",
            "touches down");

    JsonObject other = finish(tactus("demo", "approach", "--seed", "8", "--json")).json();
    assertThat(other.get("trace_sha256").getAsString()).isNotEqualTo(trace);
  }

  @Test
  void aFederateThatDiesEndsTheDemo() throws Exception {
    try (Running demo = tactus("demo", "approach", "--json")) {
      ProcessHandle tower = demo.awaitChild("e01approach.Tower");
      List<ProcessHandle> children = demo.children();
      tower.destroyForcibly();

      Result result = demo.result();
      assertThat(result.status()).isEqualTo(1);
      assertThat(result.error()).contains("federate TOWER failed", "exit status 137");
      assertThat(children).noneMatch(Running::isRunning);
    }
  }

  /** The fourth child is the FedExec. */
  @ParameterizedTest
  @CsvSource({"KILL, 1", "KILL, 4", "TERM, 1", "TERM, 4"})
  void stoppingTheDemoLeavesNoProcess(String signal, int started) throws Exception {
    try (Running demo = tactus("demo", "approach")) {
      List<ProcessHandle> children = demo.awaitChildren(started);
      demo.signal(signal);

      assertThat(demo.result().status()).isNotZero();
      eventually().untilAsserted(() -> assertThat(children).noneMatch(Running::isRunning));
    }
  }
}
