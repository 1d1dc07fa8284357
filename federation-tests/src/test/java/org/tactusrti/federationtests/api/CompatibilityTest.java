package org.tactusrti.federationtests.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.MethodInfo;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** This build still has all that each release supported. */
class CompatibilityTest {
  private static final String ATOMIC = "org.tactusrti.devs.Atomic";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("org.tactusrti.federationtests.api.Baseline#all")
  void noJavaDeclarationHasChanged(Baseline release) throws Exception {
    assertThat(ApiJar.breaks(release.api(), ApiJar.artifacts(Surface.read()))).isEmpty();
  }

  @Test
  void noCommandOptionKeyRouteOrMetricHasGone() throws Exception {
    List<String> now = CommandSurface.read();
    for (Baseline release : Baseline.all()) {
      assertThat(Files.readAllLines(release.commands()))
          .as("what %s had and this build lacks", release)
          .isNotEmpty()
          .filteredOn(line -> !now.contains(line))
          .isEmpty();
    }
  }

  interface Change {
    void to(ClassFile atomic) throws Exception;
  }

  private static void add(ClassFile type, int flags) throws Exception {
    MethodInfo method = new MethodInfo(type.getConstPool(), "added", "()V");
    method.setAccessFlags(flags);
    type.addMethod(method);
  }

  private static void throwMore(MethodInfo method) {
    ExceptionsAttribute thrown = new ExceptionsAttribute(method.getConstPool());
    thrown.setExceptions(new String[] {"java.io.IOException"});
    method.setExceptionsAttribute(thrown);
  }

  static Stream<Named<Change>> breakingChanges() {
    return Stream.of(
        Named.of("a removed method", type -> type.getMethods().remove(type.getMethod("holdFor"))),
        Named.of("another parameter", type -> type.getMethod("holdFor").setDescriptor("(F)V")),
        Named.of("another result", type -> type.getMethod("now").setDescriptor("()J")),
        Named.of("a class made sealed", ApiJar::seal),
        Named.of("a new checked exception", type -> throwMore(type.getMethod("holdFor"))),
        Named.of(
            "a method made final",
            type ->
                type.getMethod("output").setAccessFlags(AccessFlag.PROTECTED | AccessFlag.FINAL)),
        Named.of(
            "a new abstract method",
            type -> add(type, AccessFlag.PROTECTED | AccessFlag.ABSTRACT)));
  }

  /** Compares a baseline with a copy of itself in which {@code Atomic} has changed. */
  private String breaks(Change change) throws Exception {
    Path baseline = Baseline.all().get(0).api();
    List<ClassFile> types = ApiJar.read(baseline);
    change.to(types.stream().filter(type -> type.getName().equals(ATOMIC)).findAny().orElseThrow());
    return ApiJar.breaks(baseline, List.of(ApiJar.write(types, folder.resolve("changed.jar"))));
  }

  @ParameterizedTest
  @MethodSource("breakingChanges")
  void theComparisonFindsABreak(Change change) throws Exception {
    assertThat(breaks(change)).contains(ATOMIC);
  }

  @Test
  void theComparisonAllowsAnAddition() throws Exception {
    assertThat(breaks(type -> add(type, AccessFlag.PUBLIC))).isEmpty();
  }
}
