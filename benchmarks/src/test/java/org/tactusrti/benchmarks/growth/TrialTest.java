package org.tactusrti.benchmarks.growth;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.tactusrti.rtiexec.RtiExec;

/** A job that does other work than it claims gives no figure. */
class TrialTest {
  @AutoClose private final RtiExec daemon;

  TrialTest() throws IOException {
    daemon = RtiExec.builder().listen("localhost:0").singleProcess(true).start();
  }

  @Test
  void aCallbackTooManyFailsTheJob() {
    Job job =
        new Job(
            "one-too-many",
            (trial, size) -> {
              trial.start();
              ObjectJobs.discovered(trial, size);
              trial.sender.register(1);
            });

    assertThatThrownBy(() -> Trial.run(daemon.address(), job, 3))
        .hasMessageContaining("expected 3 callbacks of kind DISCOVERY, and got 4");
  }

  @Test
  void aJobMustExpectSomething() {
    Job job = new Job("idle", (trial, size) -> trial.start());

    assertThatThrownBy(() -> Trial.run(daemon.address(), job, 3))
        .hasMessageContaining("expect a callback");
  }
}
