package org.tactusrti.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The simulator itself: it must catch faults, and repeat. */
class SimulationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "ignores-transit; before it received",
        "closed-as-open; may send from",
        "always-wakes; may send from",
        "forgets-leavers; still waits"
      })
  void aBrokenAlgorithmIsCaughtWithASeedThatReplaysIt(String fault, String verdict) {
    for (long seed = 1; seed <= 1000; seed++) {
      String failure = failure("broken:" + fault, seed);
      if (failure.lines().findFirst().orElse("").contains(verdict)) {
        assertThat(failure)
            .contains("-Dtactus.seed=" + seed)
            .isEqualTo(failure("broken:" + fault, seed));
        assertThat(failure("broken:none", seed)).isEmpty();
        return;
      }
    }
    throw new AssertionError("no seed caught " + fault);
  }

  private static String failure(String algorithm, long seed) {
    try {
      Simulation.run(algorithm, true, seed);
      return "";
    } catch (AssertionError e) {
      return e.getMessage();
    }
  }

  @Test
  void runsDifferBySeedAndUseEveryService() {
    List<String> runs =
        LongStream.rangeClosed(1, 50)
            .mapToObj(seed -> Simulation.run("mattern", true, seed).get())
            .toList();

    assertThat(runs).doesNotHaveDuplicates();
    assertThat(String.join("\n", runs))
        .contains(
            "calls TAR ",
            "calls TARA",
            "calls NMR ",
            "calls NMRA",
            "calls FQR",
            "lookahead 0.0",
            "modifies",
            "stops regulating",
            "stops being constrained",
            " retracts",
            "is asked to retract",
            "receives best-effort",
            "has LITS",
            "is synchronized",
            "removes the object",
            "resigns",
            "crashes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic"})
  void muchOfTheTrafficTakesDirectLinksAndGrantsWaitForIt(String galt) {
    LinkUse use = new LinkUse();
    LongStream.rangeClosed(1, 150)
        .parallel()
        .forEach(seed -> Simulation.run(galt, true, seed, use));

    assertThat(use.shareOfRuns()).as("%s", use).isGreaterThan(0.7);
    assertThat(use.shareOfMessages()).as("%s", use).isGreaterThan(0.2);
    assertThat(use.transientGrants()).as("%s", use).isGreaterThan(5);
  }

  @Test
  void anUnknownAlgorithmListsThoseAvailable() {
    assertThatThrownBy(() -> new SimulatedFederation("samadi"))
        .hasMessageContainingAll("\"samadi\"", "mattern, mattern-periodic, null-message");
  }
}
