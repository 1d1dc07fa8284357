package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tactusrti.benchmarks.growth.Growth;

@Tag("thorough")
class GrowthBenchTest {
  /** No ratio can be over this limit, so the test does not depend on any time. */
  @Test
  void everyJobRunsAndChecksItsCallbacks() throws IOException {
    JsonObject figures =
        Result.of("bench growth --size 200 --runs 1 --limit 1e9 --json".split(" ", -1)).json();

    assertThat(figures.keySet()).containsExactly("size", "runs", "limit", "worst_ratio", "jobs");
    List<JsonObject> jobs =
        figures.getAsJsonArray("jobs").asList().stream().map(JsonElement::getAsJsonObject).toList();
    assertThat(jobs).map(job -> job.get("job").getAsString()).isEqualTo(Growth.jobs());
    for (JsonObject job : jobs) {
      assertThat(job.get("callbacks").getAsLong()).as(job.toString()).isPositive();
      assertThat(job.get("ratio").getAsDouble())
          .isEqualTo(job.get("large_ms").getAsDouble() / job.get("small_ms").getAsDouble())
          .isLessThanOrEqualTo(figures.get("worst_ratio").getAsDouble());
      assertThat(Page.named("benchmarks").text())
          .contains("`" + job.get("job").getAsString() + "`");
    }
  }

  /** Every ratio is over this limit. */
  @Test
  void aRatioOverTheLimitIsReportedAndFails() {
    Result result =
        Result.of("bench growth update --size 200 --runs 1 --limit 1e-9 --json".split(" ", -1));

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("the ratio is over", "for update");
    assertThat(JsonParser.parseString(result.out()).getAsJsonObject().getAsJsonArray("jobs"))
        .hasSize(1);
  }
}
