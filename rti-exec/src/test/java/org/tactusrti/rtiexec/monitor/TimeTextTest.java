package org.tactusrti.rtiexec.monitor;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimeTextTest {
  @Test
  void aTimeIsTheFirstNumberThatItPrints() {
    assertThat(TimeText.number("(2.5, 7)")).hasValue(2.5);
    assertThat(TimeText.number("1.0E-9")).hasValue(1e-9);
    assertThat(TimeText.number("")).isEmpty();
    assertThat(TimeText.number("1e999")).isEmpty();
  }
}
