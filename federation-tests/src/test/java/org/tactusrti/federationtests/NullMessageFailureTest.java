package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;
import static org.tactusrti.federationtests.fixture.Hosting.SINGLE_PROCESS;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/** How a federate learns that the algorithm has given up on its request. */
class NullMessageFailureTest {
  private static final String[] NO_LOOKAHEAD = {
    "null-message", "lookahead 0.0 adds nothing", "mattern"
  };

  @AutoClose private Daemon daemon;

  @BeforeEach
  void start() throws Exception {
    daemon = Daemon.start(SINGLE_PROCESS, "--galt", "null-message:rounds=100");
  }

  @Test
  void anEvokingFederateGetsAnException() throws RTIexception {
    try (Federate ann = connect(HLA_EVOKED);
        Federate bob = connect(HLA_EVOKED)) {
      bob.join("bob").regulating(1);
      ann.join("ann").regulating(0).constrained().rti.nextMessageRequest(ann.time(100));

      assertThatThrownBy(ann::next)
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContainingAll(NO_LOOKAHEAD);

      bob.rti.disableTimeRegulation();
      assertThat(ann.next()).isEqualTo(new Heard.Granted(100));
    }
  }

  @Test
  void anImmediateFederateLosesItsConnectionAndHoldsNobodyBack() throws RTIexception {
    try (Federate ann = connect(HLA_IMMEDIATE);
        Federate bob = connect(HLA_EVOKED)) {
      bob.join("bob").regulating(1).constrained();
      ann.join("ann").regulating(0).constrained().rti.nextMessageRequest(ann.time(100));

      assertThat(ann.next(Heard.Lost.class).reason()).contains(NO_LOOKAHEAD);

      bob.rti.timeAdvanceRequest(bob.time(500));
      assertThat(bob.next()).isEqualTo(new Heard.Granted(500));
    }
  }

  @Test
  void creepingEndsAfterTheRoundsThatWereChosen() throws RTIexception {
    try (Federate ann = connect(HLA_IMMEDIATE);
        Federate bob = connect(HLA_IMMEDIATE)) {
      ann.join("ann").regulating(1).constrained();
      bob.join("bob").regulating(1).constrained();

      ann.rti.nextMessageRequest(ann.time(2e9));
      bob.rti.nextMessageRequest(bob.time(2e9));

      // Either may be the first to run out of rounds.
      eventually(
          () ->
              assertThat(Stream.concat(ann.unread().stream(), bob.unread().stream()))
                  .anyMatch(
                      heard ->
                          heard instanceof Heard.Lost lost
                              && lost.reason()
                                  .contains("in 100 rounds: lookahead 1.0 is too small")));
    }
  }

  private Federate connect(CallbackModel model) throws RTIexception {
    return new Federate(daemon.address(), model);
  }
}
