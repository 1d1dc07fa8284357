package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.examples.e02bufproc.BufProc;
import org.tactusrti.examples.e06cqn.Cqn;

class ChcsTest {
  private static JsonObject demo(String mode, String federates) throws Exception {
    Result result =
        Running.finish(
            Running.tactus(
                "demo",
                "chcs",
                "--json",
                "--mode",
                mode,
                "--federates",
                federates,
                "--referral",
                "0.3"));
    assertThat(result.status()).as(result.err()).isZero();
    return result.json();
  }

  @Test
  void allThreeModesGiveOneTrace() throws Exception {
    JsonObject sequential = demo("sequential", "4");
    JsonObject federated = demo("federated", "2");
    JsonObject optimistic = demo("optimistic", "4");
    for (String key : List.of("trace_sha256", "events", "treated", "time")) {
      assertThat(List.of(federated.get(key), optimistic.get(key)))
          .as(key)
          .containsOnly(sequential.get(key));
    }
    assertThat(sequential.get("treated").getAsInt()).isBetween(5700, 6300);
    assertThat(federated.get("rollbacks").getAsInt()).isZero();
    assertThat(optimistic.get("rollbacks").getAsInt()).isPositive();
    assertThat(optimistic.get("max_load_over_mean").getAsDouble()).isBetween(1.0, 1.25);
    assertThat(optimistic.get("cut_share").getAsDouble()).isStrictlyBetween(0.0, 0.2);
  }

  @ParameterizedTest
  @CsvSource({
    "demo chcs --referral 1.5, from 0 to 1",
    "demo chcs --referral NaN, from 0 to 1",
    "demo chcs --federates 0, --federates is 0",
    "demo chcs --federates 151, 150",
    "demo chcs --jobs 3, takes no --jobs",
    "run X --optimistic, needs --placement or --federates",
    "run X --federates 2 --window 1, need --optimistic",
    "run X --federates 2 --optimistic --window -1, zero or more",
    "bench partition --referrals 2, from 0 to 1"
  })
  void badInputIsExplained(String line, String reason) {
    Result result = Result.of(line.split(" ", -1));
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).hasLineCount(1).contains(reason);
  }

  @Test
  void runMixesOptimisticAndConservativeFederates() throws Exception {
    String cqn = Cqn.class.getName();
    JsonObject mixed =
        Running.finish(
                Running.tactus(
                    "run",
                    cqn,
                    "--json",
                    "--until",
                    "100",
                    "--federates",
                    "3",
                    "--optimistic",
                    "--conservative",
                    "part2",
                    "--window",
                    "5"))
            .json();
    JsonObject alone = Result.of("run", cqn, "--json", "--until", "100").json();
    assertThat(mixed.get("trace_sha256")).isEqualTo(alone.get("trace_sha256"));
    assertThat(mixed.get("results")).isEqualTo(alone.get("results"));
    assertThat(mixed.get("rollbacks").getAsInt()).isPositive();
  }

  @Test
  void aModelThatCannotRollBackIsRefusedBeforeAnyProcessStarts() {
    Result result =
        Result.of("run", BufProc.class.getName(), "--federates", "2", "--optimistic", "--json");
    assertThat(result.status()).isOne();
    assertThat(result.error()).contains("model PROC", "cannot be saved", "conservative federate");
  }

  @Test
  @Tag("thorough")
  void theBenchmarkTimesAndWeighsRealFederates() throws Exception {
    JsonObject json =
        Running.finish(
                Running.tactus(
                    "bench partition speed-up memory --json --work 100 --referrals 0.1 --seconds 0.05 --runs 1 --time 5"
                        .split(" ", -1)))
            .json();
    assertThat(
            json.getAsJsonArray("speed_up")
                .get(0)
                .getAsJsonObject()
                .get("optimistic")
                .getAsDouble())
        .isPositive();
    assertThat(json.getAsJsonArray("memory").get(0).getAsJsonObject().get("late_mib").getAsDouble())
        .isPositive();
  }
}
