package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.benchmarks.Jvm;

class RtiBenchTest {
  @Test
  @Tag("thorough")
  void eachWorkloadRunsAndIsSetAgainstTheFloor() {
    JsonArray cases =
        Result.of(
                "bench rti ping:2:200 step:3:100 creep:3:100 stream:3:500:4096 idle:2:1 --per-jvm 3 --no-spare --json"
                    .split(" ", -1))
            .json()
            .getAsJsonArray("cases");
    assertThat(cases)
        .extracting(row -> row.getAsJsonObject().get("workload").getAsString())
        .containsExactly("ping", "step", "creep", "stream", "idle");
    JsonObject step = cases.get(1).getAsJsonObject();
    JsonObject median = step.getAsJsonObject("median");
    assertThat(step.get("in_floors").getAsDouble())
        .isPositive()
        .isEqualTo(
            1e6 / median.get("per_second").getAsDouble() / median.get("floor_us").getAsDouble());
    assertThat(step.get("length").getAsString()).isEqualTo("other");
    assertThat(step.get("of_step_floor").getAsDouble())
        .isPositive()
        .isEqualTo(
            median.get("per_second").getAsDouble()
                / median.get("step_floor_per_second").getAsDouble());
    assertThat(cases.get(0).getAsJsonObject().get("of_step_floor").getAsDouble()).isZero();
  }

  @Test
  @Tag("thorough")
  void aFederateWorksInAHeapOf32Mib() {
    Result result =
        Result.of(
            "bench rti stream:2:300000 stream:2:300:1048576 step:2:2000 --heap 32 --no-spare"
                .split(" ", -1));
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).hasLineCount(4).contains("updates/s", "steps/s");
  }

  @Test
  @Tag("thorough")
  void aFedExecWith16FederatesWorksInAHeapOf64Mib() throws Exception {
    ProcessBuilder command =
        Jvm.of(
                List.of(),
                Tactus.class,
                List.of(
                    "bench rti stream:16:30000 stream:16:60:1048576 step:16:300 --per-jvm 16 --heap 1024 --no-spare"
                        .split(" ", -1)))
            .redirectError(ProcessBuilder.Redirect.PIPE);
    command.command().addAll(0, List.of("env", "JAVA_TOOL_OPTIONS=-Xmx64m"));
    try (Running running = new Running(command)) {
      Result result = running.result();
      // The daemon, and for each case the FedExec and the federates, whose own option prevails.
      assertThat(result.err().lines().filter(line -> line.endsWith("OPTIONS: -Xmx64m"))).hasSize(7);
      assertThat(result.status()).as(result.err()).isZero();
    }
  }

  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @Tag("thorough")
  @CsvSource({
    "hub, '', hub",
    "auto, '', shared_memory",
    "auto, /dev/null/none, hub",
    "direct, /dev/null/none, tcp"
  })
  void aRunShowsWhichLinksItUsed(String links, String folder, String kind) throws Exception {
    String arguments = "bench rti stream:2:600000 pause:2:1 --no-spare --json --links " + links;
    ProcessBuilder command =
        Jvm.of(List.of(), Tactus.class, List.of(arguments.split(" ", -1)))
            .redirectError(ProcessBuilder.Redirect.PIPE);
    if (!folder.isEmpty()) {
      command.environment().put("TACTUS_SHM_DIR", folder);
    }

    JsonArray cases = Running.finish(new Running(command)).json().getAsJsonArray("cases");

    JsonObject stream = traffic(cases.get(0));
    for (String direct : List.of("shared_memory", "tcp")) {
      assertThat(stream.get(direct + "_bytes").getAsLong() > 0)
          .as("%s", stream)
          .isEqualTo(direct.equals(kind));
    }
    assertThat(traffic(cases.get(1)).get("direct_links").getAsInt())
        .isEqualTo(kind.equals("hub") ? 0 : 1);
  }

  private static JsonObject traffic(JsonElement row) {
    return row.getAsJsonObject().getAsJsonObject("median").getAsJsonObject("traffic");
  }

  @Test
  void aFederateThatFailsEndsTheRun() {
    Result result = Result.of("bench rti stream:2:10:30000000 --heap 16 --json".split(" ", -1));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.error()).isEqualTo("a federate of stream:2:10:30000000 has failed");
  }

  @ParameterizedTest
  @CsvSource({
    "step,WORKLOAD:FEDERATES:COUNT",
    "walk:2:10,the workloads are [ping",
    "ping:3:10,exactly 2",
    "step:1:10,at least 2",
    "step:2:0,the count must be",
    "step:2:9999999999,the count must be",
    "step:2:10:7,at least 8 bytes"
  })
  void aBadCaseIsExplained(String text, String reason) {
    Result result = Result.of("bench", "rti", text, "--json");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.error()).contains(text, reason);
  }
}
