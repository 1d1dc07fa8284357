package org.tactusrti.federationtests.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.AccessTarget.CodeUnitAccessTarget;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is supported is enough by itself. */
class SupportedApiTest {
  private static final Pattern OUR_TYPE = Pattern.compile("org\\.tactusrti[\\w.]*\\w");

  private static Surface surface;

  @BeforeAll
  static void readWhatTheManualNames() throws IOException {
    surface = Surface.read();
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
    String parameters =
        access.getTarget() instanceof CodeUnitAccessTarget code
            ? code.getRawParameterTypes().stream()
                .map(JavaClass::getSimpleName)
                .collect(joining(","))
            : "";
    return access.getTargetOwner().getClassHierarchy().stream()
        .anyMatch(owner -> surface.hides(name(owner), access.getName(), parameters));
  }

  private static String name(JavaClass type) {
    return type.getName().replace('$', '.');
  }
}
