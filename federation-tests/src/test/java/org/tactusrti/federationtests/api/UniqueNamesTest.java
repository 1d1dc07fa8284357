package org.tactusrti.federationtests.api;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactusrti.federationtests.fixture.Checkout;

/** A simple name tells a reader which class is meant. Only a supported name cannot be changed. */
class UniqueNamesTest {
  /** No code can use this class. Its name is fixed by what programs have serialized. */
  private static final String SERIAL_FORM = "org.tactusrti.objectmodel.region.Extent";

  @Test
  void noTwoClassesShareASimpleNameUnlessBothAreSupported() throws IOException {
    Set<String> supported = Surface.read().types.keySet();
    List<String> classes = topLevelClasses();
    assertThat(classes.remove(SERIAL_FORM)).as(SERIAL_FORM).isTrue();

    assertThat(classes).contains("hla.rti1516e.RTIambassador", "org.tactusrti.rtiexec.RtiExec");
    assertThat(classes.stream().collect(groupingBy(UniqueNamesTest::simpleName)).values())
        .filteredOn(namesakes -> namesakes.size() > 1 && !supported.containsAll(namesakes))
        .as("classes that share a simple name")
        .isEmpty();
  }

  private static String simpleName(String fullName) {
    return fullName.substring(fullName.lastIndexOf('.') + 1);
  }

  /** The full names of the classes in every module's main sources. */
  private static List<String> topLevelClasses() throws IOException {
    List<String> names = new ArrayList<>();
    try (Stream<Path> modules = Files.list(Checkout.file(""))) {
      for (Path root :
          modules
              .map(module -> module.resolve("src/main/java"))
              .filter(Files::isDirectory)
              .toList()) {
        try (Stream<Path> files = Files.walk(root)) {
          files
              .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
              .filter(name -> name.endsWith(".java") && !name.endsWith("-info.java"))
              .forEach(name -> names.add(name.substring(0, name.lastIndexOf('.'))));
        }
      }
    }
    return names;
  }
}
