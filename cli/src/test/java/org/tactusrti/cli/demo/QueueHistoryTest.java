package org.tactusrti.cli.demo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QueueHistoryTest {
  @Test
  void keepsEachPartsPeakAndForgetsWhatLastedNoTime() {
    QueueHistory queue = new QueueHistory();
    queue.change(0.25, 3);
    queue.change(0.5, -3);
    queue.change(1500, 1);
    queue.change(1500, -1);
    queue.change(2500, 2);
    queue.change(3500, -1);
    queue.change(5000, -1);

    assertThat(queue.longestIn(5)).containsExactly(3, 0, 2, 2, 1);
  }
}
