package org.tactusrti.testsupport;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrerequisitesTest {
  private final String before = System.getProperty(Prerequisites.STRICT, "false");

  @AfterEach
  void restoreTheFlag() {
    System.setProperty(Prerequisites.STRICT, before);
  }

  @ParameterizedTest
  @CsvSource({
    "false, org.opentest4j.TestAbortedException",
    "true, org.opentest4j.AssertionFailedError"
  })
  void whatIsMissingSkipsATestOrFailsAStrictOne(String strict, Class<?> outcome) {
    System.setProperty(Prerequisites.STRICT, strict);

    assertThatCode(() -> Prerequisites.require(true, "present")).doesNotThrowAnyException();
    assertThatThrownBy(() -> Prerequisites.program("no-such-program"))
        .isInstanceOf(outcome)
        .hasMessageContaining("no-such-program is not installed");
    assertThatThrownBy(() -> Prerequisites.shared("no-such-file"))
        .isInstanceOf(outcome)
        .hasMessageContaining("no-such-file is missing");
  }
}
