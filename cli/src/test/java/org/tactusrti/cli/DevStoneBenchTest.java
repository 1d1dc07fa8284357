package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;

class DevStoneBenchTest {
  @Test
  void reportsTheCountsAndTheMedianRun() {
    String line = "bench devstone --model HOmod --width 10 --depth 10 --runs 3 --json";
    JsonObject figures = Result.of(line.split(" ", -1)).json();

    assertThat(figures.get("atomic_models").getAsInt()).isEqualTo(487);
    assertThat(figures.get("transitions").getAsLong()).isEqualTo(18_712);
    for (String key : new String[] {"seconds", "build_seconds", "flatten_seconds", "heap_bytes"}) {
      double[] sorted =
          figures.getAsJsonArray("runs").asList().stream()
              .mapToDouble(run -> run.getAsJsonObject().get(key).getAsDouble())
              .sorted()
              .toArray();
      assertThat(figures.get(key).getAsDouble()).as(key).isPositive().isEqualTo(sorted[1]);
    }
  }
}
