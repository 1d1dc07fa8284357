package hla.rti1516e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StandardSurfaceTest {
  @Test
  void theCompiledApiIsExactlyTheStandards() throws Exception {
    Path shared = Path.of(System.getProperty("tactus.root"), "..", "shared").normalize();
    Path tool = shared.resolve("tools/ApiFacts.java");
    Path facts = shared.resolve("api/ieee1516e-java.tsv");
    if (!"true".equals(System.getenv("CI"))) {
      assumeTrue(
          Files.exists(tool) && Files.exists(facts),
          "the list of the standard's signatures is not under " + shared);
    }
    assertThat(tool).exists();
    assertThat(facts).exists();
    Path classes =
        Path.of(RTIambassador.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");

    Process check =
        new ProcessBuilder(java.toString(), tool.toString(), classes.toString(), facts.toString())
            .redirectErrorStream(true)
            .start();
    String report = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(report).contains("1071 of 1071 facts hold, 0 extra");
    assertThat(check.waitFor()).isZero();
  }
}
