package org.tactusrti.federationtests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.federationtests.program.LenientFederate;
import org.tactusrti.lrccore.service.LenientCase;

/** Lenient mode as a program on the drop-in jar meets it, and as the manual lists it. */
class LenientWarningsTest {
  private static final List<String> CASES =
      Stream.of(LenientCase.values()).map(LenientCase::key).toList();

  private static List<String> run(Map<String, String> environment) throws Exception {
    try (Rti rti = new Rti(Hosting.SINGLE_PROCESS);
        Jvm federate =
            Jvm.start(
                environment,
                List.of("-cp", Jvm.classPath(), LenientFederate.class.getName(), rti.address()))) {
      return federate.finish();
    }
  }

  private static List<String> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(found -> found.group(1)).toList();
  }

  @ParameterizedTest
  @CsvSource({"TACTUS_LENIENT, 1", "TACTUS_RTI, lenient=on"})
  void eachCaseWorksAndWarnsOnce(String variable, String value) throws Exception {
    List<String> printed = run(Map.of(variable, value));
    assertThat(printed).contains("joined as Radar").noneMatch(line -> line.startsWith("refused"));
    assertThat(find("lenient mode \\(([a-z-]+)\\)", String.join("\n", printed)))
        .containsExactlyInAnyOrderElementsOf(CASES);
  }

  @Test
  void byDefaultEachRefusalMentionsLenientMode() throws Exception {
    List<String> printed = run(Map.of());
    assertThat(printed).startsWith("joined as HLAfederate1");
    assertThat(printed.subList(1, printed.size()))
        .hasSize(10)
        .allMatch(line -> line.startsWith("refused") && line.contains("TACTUS_LENIENT=1"));
  }

  @Test
  void theManualListsEveryCaseAndNoOther() throws Exception {
    String page = Files.readString(Checkout.file("docs/migrating.md"));
    String section = find("(?s)\n## Lenient mode\n(.*?)\n## ", page).get(0);
    assertThat(find("\n\\| `([^`]+)` \\|", section)).isEqualTo(CASES);
  }
}
