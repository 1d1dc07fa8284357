package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.proto.Situations;

class StallWatchTest {
  private final List<String> log = new ArrayList<>();
  private final StallWatch watch = new StallWatch(Duration.ofSeconds(30), log::add);

  private void look(String wait, int times) {
    Situations.Builder situations = Situations.newBuilder();
    situations
        .addFederationsBuilder()
        .setName("f")
        .addMembersBuilder()
        .addWaitsBuilder()
        .setId(wait)
        .setSentence(wait + " waits.");
    for (int i = 0; i < times; i++) {
      watch.check(situations.build());
    }
  }

  @Test
  void aWaitIsLoggedOnceAndOnlyIfItLasts() {
    look("a", StallWatch.CHECKS);
    look("b", StallWatch.CHECKS);
    assertThat(log).isEmpty();
    look("b", 100);
    look("c", 100);
    assertThat(log)
        .containsExactly(
            "federation \"f\": after 30 s, b waits.", "federation \"f\": after 30 s, c waits.");
  }
}
