package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class ActivityWatchTest {
  private long now = -7;
  private long used = Duration.ofHours(1).toNanos();
  private final ActivityWatch watch = new ActivityWatch(() -> now, () -> used);

  private boolean isBusyAfter(Duration time, int cpuMillis) {
    now += time.toNanos();
    used += Duration.ofMillis(cpuMillis).toNanos();
    return watch.isBusy();
  }

  @Test
  void earlierWorkAndHeartbeatsDoNotCount() {
    assertThat(watch.isBusy()).isFalse();
    assertThat(isBusyAfter(ActivityWatch.PERIOD, 10)).isFalse();
  }

  @Test
  void aBurstCountsUntilItHasBeenQuietForAWhile() {
    assertThat(isBusyAfter(ActivityWatch.PERIOD, 50)).isTrue();
    assertThat(isBusyAfter(ActivityWatch.HOLD.dividedBy(2), 0)).isTrue();
    assertThat(isBusyAfter(ActivityWatch.HOLD.dividedBy(2), 0)).isFalse();
  }

  @Test
  void aProcessThatEndsDoesNotHideTheOthers() {
    assertThat(isBusyAfter(ActivityWatch.PERIOD, -60_000)).isFalse();
    assertThat(isBusyAfter(ActivityWatch.PERIOD, 50)).isTrue();
  }
}
