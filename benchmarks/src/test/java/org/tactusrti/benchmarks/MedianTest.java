package org.tactusrti.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.benchmarks.StartUp.Run;

class MedianTest {
  private static final Run A = new Run(10, 1, 2, 3, 4);
  private static final Run B = new Run(90, 3, 80, 5, 2);
  private static final Run C = new Run(20, 2, 1, 9, 8);

  @Test
  void eachFigureHasItsOwnMiddle() {
    assertThat(Run.median(List.of(A, B, C))).isEqualTo(new Run(20, 2, 2, 5, 4));
  }

  @Test
  void anEvenNumberOfRunsGivesTheMeanOfTheMiddleTwo() {
    assertThat(Run.median(List.of(A, B))).isEqualTo(new Run(50, 2, 41, 4, 3));
  }
}
