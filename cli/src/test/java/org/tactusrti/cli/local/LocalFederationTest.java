package org.tactusrti.cli.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.examples.e01approach.Aircraft;
import org.tactusrti.examples.e01approach.Tower;

class LocalFederationTest {
  @Test
  void aFederateThatThrowsEndsTheRunWhileTheOthersStillWait() throws Exception {
    List<ProcessHandle> before = ProcessHandle.current().children().toList();
    List<FederateProgram> federates =
        List.of(
            new FederateProgram("TOWER", Tower.class, List.of("1")),
            new FederateProgram("ALPHA", Aircraft.class, List.of("ALPHA", "no number")));

    try (LocalFederation federation = new LocalFederation("mattern", "auto")) {
      assertThatIOException()
          .isThrownBy(() -> federation.run(federates))
          .withMessageContaining("federate ALPHA failed")
          .withMessageContaining("no number");
    }
    assertThat(ProcessHandle.current().children()).isSubsetOf(before);
  }
}
