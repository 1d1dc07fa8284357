package org.tactusrti.objectmodel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.tactusrti.objectmodel.Foms.attribute;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.module;
import static org.tactusrti.objectmodel.Foms.objectClass;
import static org.tactusrti.objectmodel.Foms.objects;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.objectmodel.text.FomException;

class LimitsTest {
  /**
   * The limits promise 256 MiB. What fits a heap varies with the collector, the JDK and the run, so
   * the test asks for a margin: a module that only just fits 256 MiB must fail on every machine.
   */
  private static final String HEAP = "-Xmx208m";

  @TestFactory
  @Tag("thorough")
  Stream<DynamicTest> withASmallHeapAModuleLoadsOrIsRefusedByALimit(@TempDir Path folder)
      throws Exception {
    Path output = folder.resolve("outcomes.txt");
    Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                HEAP,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Extremes.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(jvm.waitFor(170, TimeUnit.SECONDS)).as(Files.readString(output)).isTrue();
    } finally {
      jvm.destroyForcibly();
    }
    Map<String, String> outcomes =
        Files.readAllLines(output).stream()
            .map(line -> line.split("\t", 3))
            .filter(columns -> columns.length == 3)
            .collect(toMap(columns -> columns[0], columns -> columns[1]));

    return Extremes.all().stream()
        .map(
            extreme ->
                dynamicTest(
                    extreme.name(),
                    () ->
                        assertThat(outcomes.get(extreme.name()))
                            .as(extreme.name())
                            .contains(extreme.outcome())));
  }

  @Test
  void aFullModelStillCoversWhatItHolds() throws Exception {
    FomModule large = classes(30_000);
    ObjectModel model = merged(large);

    assertThat(model.covers(large)).isTrue();
    Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> model.merge(List.of(classes(30_001))))
        .withMessageStartingWith("with many.xml there are more than 50000 classes");
  }

  @Test
  void warningsEndWithANoteThatThereAreMore() throws Exception {
    assertThat(merged(classes(3000)).warnings())
        .hasSize(1001)
        .endsWith("warnings past the first 1000 are left out");
  }

  @Test
  void aModuleWithALongFileNameCrossesTheNetwork() throws Exception {
    assertThat(FomModule.decode(module("a".repeat(3000)).encode()).name()).hasSize(2048);
  }

  @Test
  void aModuleWithMoreStringsThanTheEncoderRemembersCrossesTheNetwork() throws Exception {
    String values =
        IntStream.range(0, 220_000)
            .mapToObj(i -> "<value>" + i % 110_000 + "</value>")
            .collect(joining());
    FomModule module =
        module(
            "m",
            "<dataTypes><t><enumeratedData name='a'><enumerator>"
                + values
                + "</enumerator></enumeratedData></t></dataTypes>");

    assertThat(module.annotations()).hasSize(1);
    assertThat(FomModule.decode(module.encode()).annotations()).isEqualTo(module.annotations());
  }

  @Test
  void anEncodedDimensionCannotBeRepeated() throws Exception {
    String dimensions = "<dimensions>zone1 zone2</dimensions>";
    byte[] encoded = module("m", objects(objectClass("A", attribute("b", dimensions)))).encode();
    encoded[new String(encoded, ISO_8859_1).indexOf("zone2") + 4] = '1';

    Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.decode(encoded))
        .withMessageEndingWith("dimensions are out of order");
  }

  private static FomModule classes(int count) throws FomException {
    return module(
        "many.xml",
        objects(IntStream.range(0, count).mapToObj(i -> objectClass("c" + i)).collect(joining())));
  }
}
