package org.tactusrti.testkit.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** In each story Ann has sent message 1, and Cy receives it last. */
class CausalityCheckerTest {
  private final CausalityChecker checker = new CausalityChecker();

  @BeforeEach
  void annSends() {
    checker.sent("ann", 1, false);
  }

  private void isTooLateAfter(String what) {
    assertThatThrownBy(() -> checker.received("cy", 1))
        .isInstanceOf(AssertionError.class)
        .hasMessage("cy received #1 after " + what);
  }

  private void isInTime() {
    assertThatCode(() -> checker.received("cy", 1)).doesNotThrowAnyException();
  }

  @Test
  void aMessageComesOnce() {
    checker.received("cy", 1);

    isTooLateAfter("#1");
  }

  @Test
  void aMessageComesBeforeItsSendersNext() {
    checker.sent("ann", 2, false);
    checker.received("cy", 2);

    isTooLateAfter("#2");
  }

  @Test
  void aMessageComesBeforeTheAnswerToIt() {
    checker.received("bob", 1);
    checker.sent("bob", 2, false);
    checker.received("cy", 2);

    isTooLateAfter("#2");
  }

  @Test
  void aMessageMayFollowOneWhoseSenderHadNotHeardOfIt() {
    checker.sent("bob", 2, false);
    checker.received("bob", 1);
    checker.received("cy", 2);

    isInTime();
  }

  @Test
  void aMessageComesBeforeTheNewsOfALaterCall() {
    checker.tells("ann", "her leaving");
    checker.crashed("ann");
    checker.hears("cy", "her leaving");

    isTooLateAfter("the news of her leaving");
  }

  @Test
  void aConstrainedFederateMayHearTheNewsFirst() {
    checker.constrained("cy", true);
    checker.tells("ann", "her leaving");
    checker.hears("cy", "her leaving");

    isInTime();
  }
}
