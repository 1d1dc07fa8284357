package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Hosting.PROCESS_EACH;
import static org.tactusrti.federationtests.fixture.Hosting.SINGLE_PROCESS;

import hla.rti1516e.exceptions.RTIinternalError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.program.TimeManagedFederation;

/** Choosing among the algorithms that come with Tactus. */
class GaltChoiceTest {
  private static final String AVAILABLE = "available: mattern, mattern-periodic, null-message";

  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic:period=5", "null-message:rounds=100"})
  void theDaemonChoosesForACreatorThatDoesNot(String galt) throws Exception {
    try (Daemon daemon = Daemon.start(PROCESS_EACH, "--galt", galt)) {
      assertThat(TimeManagedFederation.play(daemon.address()))
          .isEqualTo(TimeManagedFederation.TRACE);
      assertThat(daemon.creation()).containsPattern(" with " + galt + "(, at port [0-9]+)?$");
    }
  }

  /** The daemon's choice allows too few rounds to finish the rally. */
  @ParameterizedTest
  @ValueSource(strings = {"mattern", "mattern-periodic:period=5", "null-message:rounds=100"})
  void theCreatorsChoiceWins(String galt) throws Exception {
    try (Daemon daemon = Daemon.start(SINGLE_PROCESS, "--galt", "null-message:rounds=1")) {
      assertThat(TimeManagedFederation.play(daemon.address() + " galt=" + galt))
          .isEqualTo(TimeManagedFederation.TRACE);
      assertThat(daemon.creation()).containsPattern(" with " + galt + "(, at port [0-9]+)?$");
    }
  }

  @Test
  void anUnknownNameStopsTheDaemonAndListsThoseAvailable() throws Exception {
    try (Jvm daemon = Daemon.launch(PROCESS_EACH, "--galt", "guesswork")) {
      assertThat(String.join("\n", daemon.finish(2)))
          .contains("\"guesswork\"", AVAILABLE)
          .doesNotContain("listening");
    }
  }

  @ParameterizedTest
  @EnumSource(Hosting.class)
  void anUnknownNameOrOptionCreatesNothing(Hosting hosting) throws Exception {
    try (Daemon daemon = Daemon.start(hosting)) {
      refused(daemon, "guesswork", AVAILABLE);
      refused(daemon, "mattern-periodic:period=0", "a positive number of milliseconds");
      assertThat(daemon.process().children()).isEmpty();
    }
  }

  private static void refused(Daemon daemon, String galt, String remedy) throws Exception {
    try (Federate creator = new Federate(daemon.address() + " galt=" + galt, HLA_EVOKED)) {
      assertThatThrownBy(() -> creator.create(Federate.RANGE, Federate.FOM))
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContainingAll(galt, remedy);
      assertThat(creator.federations()).isEmpty();
    }
  }
}
