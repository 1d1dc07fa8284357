package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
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
          .withMessageEndingWith("choose another port or host")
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
  void anUnknownModeOfLinksIsRefusedWithTheKnownOnes() {
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(() -> builder.links("tcp"))
        .withMessage("links is auto, hub or direct, and not \"tcp\"");
  }

  @Test
  void aMissingPluginPathIsNamed(@TempDir Path folder) {
    assertThatExceptionOfType(IOException.class)
        .isThrownBy(builder.plugins(folder.resolve("absent.jar"))::start)
        .withMessageContainingAll("absent.jar", "no such file");
  }

  @Test
  void aPluginThatIsNoJarIsNamed(@TempDir Path folder) throws IOException {
    Path cut = Files.writeString(folder.resolve("cut.jar"), "PK");
    assertThatExceptionOfType(IOException.class)
        .isThrownBy(builder.plugins(cut)::start)
        .withMessageContainingAll("cut.jar", "cannot be read as a jar");
  }

  @Test
  void savesCannotGoBelowAFile(@TempDir Path folder) throws IOException {
    Path file = Files.createFile(folder.resolve("notes"));
    assertThatExceptionOfType(IOException.class)
        .isThrownBy(builder.saves(file.resolve("a/b"))::start)
        .withMessageEndingWith(file + " is not a folder");
  }

  @Test
  void theLongestDurationDoesNotOverflow() throws IOException {
    Duration forever = ChronoUnit.FOREVER.getDuration();
    builder.stall(forever).start().close();
    assertThatExceptionOfType(IllegalArgumentException.class)
        .isThrownBy(builder.silenceTimeout(forever)::start)
        .withMessageEndingWith("from 0.1 s to a year");
  }
}
