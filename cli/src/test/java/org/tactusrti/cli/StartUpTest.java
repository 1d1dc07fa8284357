package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tactusrti.cli.Running.finish;
import static org.tactusrti.cli.Running.tactus;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class StartUpTest {
  @Test
  @Tag("thorough")
  void reportsEachRunInPartsAndTheirMedian() throws Exception {
    try (Running bench = tactus("bench", "start-up", "--runs", "2", "--json", "" + Foms.APPROACH)) {
      ProcessHandle fedExec = bench.awaitChild("FedExecProcess");
      JsonObject figures = bench.result().json();
      assertThat(Running.isRunning(fedExec)).isFalse();

      List<JsonElement> runs = figures.getAsJsonArray("runs").asList();
      assertThat(runs).hasSize(2);
      for (JsonElement run : runs) {
        assertThat(Stream.of("jvm", "connect", "create", "join"))
            .allMatch(part -> seconds(run, part) > 0 && seconds(run, part) < seconds(run, "total"));
      }
      double middle = (seconds(runs.get(0), "total") + seconds(runs.get(1), "total")) / 2;
      assertThat(seconds(figures, "seconds")).isCloseTo(middle, within(1e-9));
    }
  }

  @Test
  void aMissingModuleEndsItWithTheReason() throws Exception {
    Result result = finish(tactus("bench", "start-up", "absent.xml"));
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).hasLineCount(1).contains("absent.xml: no such file");
  }

  private static double seconds(JsonElement figures, String key) {
    return figures.getAsJsonObject().get(key).getAsDouble();
  }
}
