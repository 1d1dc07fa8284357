package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ScaleBenchTest {
  @Test
  @Tag("thorough")
  void regionsReportsEachCostAndItsGrowth() {
    JsonObject figures =
        Result.of("bench regions --fewer 200 --more 400 --count 500 --runs 1 --json".split(" ", -1))
            .json();

    assertThat(figures.getAsJsonObject("more").get("regions").getAsInt()).isEqualTo(400);
    for (String key : List.of("update", "update_move", "subscription_move")) {
      assertThat(figures.get(key + "_growth").getAsDouble())
          .isPositive()
          .isEqualTo(
              figures.getAsJsonObject("more").get(key).getAsDouble()
                  / figures.getAsJsonObject("fewer").get(key).getAsDouble());
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  @Tag("thorough")
  void soakKillsAndReplacesFederatesAndLosesNothing() {
    JsonObject figures =
        Result.of("bench soak --seconds 2 --federates 4 --kill-every 1 --json".split(" ", -1))
            .json();

    for (String key : List.of("killed", "steps", "received")) {
      assertThat(figures.get(key).getAsLong()).as(key).isPositive();
    }
    assertThat(figures.get("lost").getAsLong() + figures.get("doubled").getAsLong()).isZero();
    JsonObject fedExec =
        figures.getAsJsonArray("samples").get(0).getAsJsonObject().getAsJsonObject("fed_exec");
    assertThat(fedExec.get("descriptors").getAsLong()).isGreaterThan(4);
  }

  @Test
  @Tag("thorough")
  void lateJoinReportsTimeAndMemory() {
    JsonObject figures =
        Result.of("bench late-join --objects 300 --runs 1 --json".split(" ", -1)).json();

    assertThat(figures.keySet())
        .containsExactly("objects", "seconds", "joiner_mib", "owner_mib", "fed_exec_mib");
    assertThat(figures.get("seconds").getAsDouble()).isPositive();
  }
}
