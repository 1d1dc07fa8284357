package org.tactusrti.federationtests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SupportedApiTest {
  private static final Path ROOT = Path.of(System.getProperty("tactus.root", ".."));
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| `(org\\.tactusrti[\\w.]+)` \\| `([a-z-]+)` \\|");
  private static final Pattern OUR_TYPE = Pattern.compile("org\\.tactusrti[\\w.]*\\w");
  private static final Pattern PACKAGE = Pattern.compile("\\b([a-z]\\w*\\.)+(?=[A-Z])");

  private static Surface surface;

  @BeforeAll
  static void readWhatTheManualNames() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (MatchResult row :
        ROW.matcher(Files.readString(ROOT.resolve("docs/api.md"))).results().toList()) {
      String place = row.group(2) + "/src/main/java/" + row.group(1).replace('.', '/');
      if (Files.isDirectory(ROOT.resolve(place))) {
        try (Stream<Path> files = Files.list(ROOT.resolve(place))) {
          files.filter(Files::isRegularFile).forEach(sources::add);
        }
      } else {
        sources.add(ROOT.resolve(place + ".java"));
      }
    }
    surface = Surface.of(sources);
  }

  @Test
  void theSupportedDeclarationsAreThoseOnRecord() throws IOException {
    List<String> found = new ArrayList<>();
    surface.types.forEach(
        (type, lines) -> {
          found.add(type);
          lines.forEach(line -> found.add("  " + PACKAGE.matcher(line).replaceAll("")));
        });
    Path now = Files.write(Path.of("target", "api.txt").toAbsolutePath(), found);

    assertThat(now)
        .as("A released line must stay. If lines are only added, copy %s to docs/api.txt", now)
        .usingCharset(UTF_8)
        .hasSameTextualContentAs(ROOT.resolve("docs/api.txt"));
  }

  @Test
  void noSupportedDeclarationMentionsAnInternalType() {
    assertThat(surface.types)
        .isNotEmpty()
        .allSatisfy(
            (type, lines) ->
                assertThat(OUR_TYPE.matcher(lines.toString()).results().map(MatchResult::group))
                    .as(type)
                    .filteredOn(name -> !surface.types.containsKey(name))
                    .isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.tactusrti.examples", "org.tactusrti.examplegalt"})
  void examplesUseOnlyWhatIsSupported(String examples) {
    JavaClasses classes =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(examples);

    assertThat(
            classes.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .map(use -> name(use.getTargetClass().getBaseComponentType()))
                .filter(name -> name.startsWith("org.tactusrti.") && !name.startsWith(examples)))
        .isNotEmpty()
        .filteredOn(name -> !surface.types.containsKey(name))
        .isEmpty();
    assertThat(classes.stream().flatMap(type -> type.getAccessesFromSelf().stream()))
        .filteredOn(SupportedApiTest::isHidden)
        .isEmpty();
  }

  private static boolean isHidden(JavaAccess<?> access) {
    int arity =
        access.getTarget() instanceof CodeUnitAccessTarget code
            ? code.getRawParameterTypes().size()
            : 0;
    return access.getTargetOwner().getClassHierarchy().stream()
        .anyMatch(
            owner -> surface.hidden.contains(name(owner) + "#" + access.getName() + "/" + arity));
  }

  private static String name(JavaClass type) {
    return type.getName().replace('$', '.');
  }
}
