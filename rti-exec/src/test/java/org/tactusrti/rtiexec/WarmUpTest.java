package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactusrti.wire.MemoryBudget;

class WarmUpTest {
  static Stream<Integer> sizes() {
    return WarmUp.ROUNDS.stream().distinct();
  }

  /** A round returns only once every message has been delivered and every advance granted. */
  @ParameterizedTest
  @MethodSource("sizes")
  void aRoundRunsToItsEndAndGivesItsMemoryBack(int federates) throws Exception {
    assertThat(new WarmUp().round(federates)).isGreaterThan(1000);
    assertThat(MemoryBudget.ofProcess().used(MemoryBudget.Use.STATE)).isZero();
  }

  @Test
  void theDirectoryAnswersBothRequestsOfItsWarmUp() {
    DirectoryWarmUp warmUp = new DirectoryWarmUp();
    warmUp.run();
    assertThat(warmUp.answers).isEqualTo(2);
  }

  @Test
  void aCancelledRoundEndsAtItsNextWaitAndGivesItsMemoryBack() {
    WarmUp warmUp = new WarmUp();
    warmUp.cancel();
    assertThatIOException().isThrownBy(() -> warmUp.round(2)).withMessage("cancelled");
    assertThat(MemoryBudget.ofProcess().used(MemoryBudget.Use.STATE)).isZero();
  }
}
