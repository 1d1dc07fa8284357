package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.testsupport.Prerequisites;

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

  @ParameterizedTest
  @ValueSource(strings = {"hub", "auto"})
  @EnabledOnOs(OS.LINUX)
  @Tag("thorough")
  void soakKillsAndReplacesFederatesAndLosesNothing(String links) {
    JsonObject figures =
        Result.of(
                ("bench soak --seconds 2 --federates 4 --kill-every 1 --json --links " + links)
                    .split(" ", -1))
            .json();

    for (String key : List.of("killed", "steps", "received")) {
      assertThat(figures.get(key).getAsLong()).as(key).isPositive();
    }
    assertThat(figures.get("lost").getAsLong() + figures.get("doubled").getAsLong()).isZero();
    JsonObject fedExec =
        figures.getAsJsonArray("samples").get(0).getAsJsonObject().getAsJsonObject("fed_exec");
    assertThat(fedExec.get("descriptors").getAsLong()).isGreaterThan(4);
    JsonObject traffic = figures.getAsJsonObject("traffic");
    assertThat(traffic.get("hub_bytes").getAsLong()).isPositive();
    assertThat(traffic.get("shared_memory_bytes").getAsLong() > 0).isEqualTo(links.equals("auto"));
  }

  @Test
  @Tag("thorough")
  void networkStreamsOnTheHubAndThenByTcp() {
    Result result = Result.of("bench network --seconds 5 --warm-up 10 --json".split(" ", -1));
    Prerequisites.require(!result.err().contains("cannot make the network"), result.err());

    JsonObject hub = result.json().getAsJsonObject("hub");
    JsonObject direct = result.json().getAsJsonObject("direct");
    assertThat(hub.getAsJsonObject("traffic").get("direct_links").getAsInt()).isZero();
    assertThat(direct.getAsJsonObject("traffic").get("direct_links").getAsInt()).isEqualTo(4);
    assertThat(direct.getAsJsonObject("traffic").get("tcp_bytes").getAsLong())
        .as("a congested FedExec does not keep the streams off their links")
        .isGreaterThan(direct.getAsJsonObject("traffic").get("hub_bytes").getAsLong());
    assertThat(direct.getAsJsonObject("traffic").get("shared_memory_bytes").getAsLong()).isZero();
    assertThat(result.json().get("ratio").getAsDouble())
        .isEqualTo(direct.get("per_second").getAsDouble() / hub.get("per_second").getAsDouble());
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
