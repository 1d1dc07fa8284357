package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tactusrti.cli.Running.tactus;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.cli.demo.BufProcDemo;
import org.tactusrti.devsfederate.placement.Placement;

class BufProcTest {
  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic:period=0.2"})
  void federatedItHasTheTraceAndResultsOfTheSequentialRun(String galt) throws Exception {
    JsonObject sequential = sequential("100", "7");
    try (Running demo = tactus("demo", "--jobs", "100", "--seed", "7", "--galt", galt, "--json")) {
      List<ProcessHandle> children =
          List.of(demo.awaitChild("CSIM"), demo.awaitChild("DEVS"), demo.awaitChild("FedExec"));
      Result result = demo.result();
      assertThat(result.err()).isEmpty();
      assertThat(children).noneMatch(Running::isRunning);

      JsonObject federated = result.json();
      assertThat(federated.get("processes").getAsInt()).isEqualTo(1 + children.size());
      assertThat(federated.get("events").getAsInt()).isEqualTo(300);
      for (String key :
          List.of(
              "trace_sha256", "mean_time_in_system", "mean_queue_length", "utilization", "time")) {
        assertThat(federated.get(key)).as(key).isNotNull().isEqualTo(sequential.get(key));
      }
    }
  }

  @Test
  void anotherSeedGivesAnotherTrace() {
    assertThat(sequential("100", "8").get("trace_sha256"))
        .isNotEqualTo(sequential("100", "7").get("trace_sha256"));
  }

  @Test
  void aLongRunAgreesWithQueueingTheory() {
    JsonObject run = sequential("100000", "1");
    JsonArray interval = run.getAsJsonArray("confidence_interval");
    assertThat(interval.get(0).getAsDouble()).isBetween(4.4, 5.0);
    assertThat(interval.get(1).getAsDouble()).isBetween(5.0, 5.6);
    assertThat(run.get("utilization").getAsDouble()).isCloseTo(0.8, within(0.015));

    // Little's law holds exactly for a run that starts and ends empty.
    double inSystem =
        run.get("mean_queue_length").getAsDouble() + run.get("utilization").getAsDouble();
    assertThat(inSystem * run.get("time").getAsDouble() / 100_000)
        .isCloseTo(run.get("mean_time_in_system").getAsDouble(), within(1e-6));
  }

  @Test
  void theAccountAndThePlotShowTheQueue(@TempDir Path folder) throws Exception {
    Path plot = folder.resolve("queue.png");
    Result result = Result.of("demo", "--mode", "sequential", "--jobs", "500", "--plot", "" + plot);
    assertThat(result.out())
        .contains("█", "1,500 events in 1 process")
        .containsPattern("mean time in system +\\d+\\.\\d\\d +5\\.0 +95% interval");
    assertThat(ImageIO.read(plot.toFile()).getWidth()).isGreaterThan(500);
  }

  @Test
  void theExamplesPlacementFileIsWhatTheDemoRuns() throws Exception {
    String file = "examples/src/main/resources/org/tactusrti/examples/e02bufproc/BufProc.placement";
    assertThat(Placement.read(Foms.CHECKOUT.resolve(file))).isEqualTo(BufProcDemo.PLACEMENT);
  }

  private static JsonObject sequential(String jobs, String seed) {
    return Result.of(
            "demo", "buf-proc", "--mode", "sequential", "--jobs", jobs, "--seed", seed, "--json")
        .json();
  }
}
