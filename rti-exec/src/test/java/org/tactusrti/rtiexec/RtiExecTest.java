package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RtiExecTest {
  private final RtiExec.Builder builder = RtiExec.builder().listen("localhost:0");

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPortInUseIsOneLine(boolean singleProcess) throws IOException {
    try (RtiExec first = builder.singleProcess(singleProcess).start()) {
      assertThatExceptionOfType(IOException.class)
          .isThrownBy(builder.listen(first.address())::start)
          .withMessageStartingWith("cannot listen on " + first.address() + ": ")
          .withMessageNotContaining("\n");
    }
  }

  @Test
  void anUnknownAlgorithmIsRefusedWithTheKnownOnes() {
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(builder.galt("guesswork")::start)
        .withMessageContainingAll("guesswork", "mattern");
  }

  @Test
  void aMissingPluginPathIsNamed(@TempDir Path folder) {
    assertThatExceptionOfType(IOException.class)
        .isThrownBy(builder.plugins(folder.resolve("absent.jar"))::start)
        .withMessageContainingAll("absent.jar", "no such file");
  }
}
