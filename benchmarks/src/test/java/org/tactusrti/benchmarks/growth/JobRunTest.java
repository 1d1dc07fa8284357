package org.tactusrti.benchmarks.growth;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.tactusrti.rtiexec.RtiExec;

/** A job that does other work than it claims gives no figure. */
class JobRunTest {
  @AutoClose private final RtiExec daemon;

  JobRunTest() throws IOException {
    daemon = RtiExec.builder().listen("localhost:0").singleProcess(true).start();
  }

  @Test
  void aCallbackTooManyFailsTheJob() {
    BulkJob job =
        new BulkJob(
            "one-too-many",
            (run, size) -> {
              run.start();
              ObjectJobs.discovered(run, size);
              run.sender.register(1);
            });

    assertThatThrownBy(() -> JobRun.run(daemon.address(), job, 3))
        .hasMessageContaining("expected 3 callbacks of kind DISCOVERY, and got 4");
  }

  @Test
  void aJobMustExpectSomething() {
    BulkJob job = new BulkJob("idle", (run, size) -> run.start());

    assertThatThrownBy(() -> JobRun.run(daemon.address(), job, 3))
        .hasMessageContaining("expect a callback");
  }
}
