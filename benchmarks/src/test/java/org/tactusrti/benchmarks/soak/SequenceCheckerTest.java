package org.tactusrti.benchmarks.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SequenceCheckerTest {
  private final SequenceChecker sequences = new SequenceChecker();

  private void hear(int sender, boolean stamped, long... numbers) {
    for (long number : numbers) {
      sequences.hear(sender, stamped, number);
    }
  }

  @Test
  void aGapAtTheStartInTheMiddleOrAtTheEndIsALoss() {
    sequences.expectAll(1);
    hear(1, true, 1, 2, 5);
    hear(1, false, 0, 1, 2, 3, 4, 5, 6);
    sequences.close(1, 7);

    assertThat(List.of(sequences.lost, sequences.doubled)).containsExactly(4L, 0L);
  }

  @Test
  void aRepeatIsADoubleAndALateJoinerOwesNothingEarlier() {
    hear(2, true, 40, 41, 41, 42);

    assertThat(List.of(sequences.lost, sequences.doubled)).containsExactly(0L, 1L);
  }
}
