package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.InconsistentFDD;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

/** Each limit on object models, at its edge and one past it, as a federate meets it. */
@Tag("thorough")
class ModuleLimitsTest {
  private static final String NAME = "limits";
  private static final String ROOT = "HLAobjectRoot.";

  private final Rti daemon = new Rti(Hosting.SINGLE_PROCESS);
  private final RTIambassador rti = daemon.connect(HLA_EVOKED).rti;
  @TempDir Path folder;
  private int files;

  /** {@code module} writes a module that has the given amount of what is limited. */
  record Limit(int most, String words, IntFunction<String> module) {
    @Override
    public String toString() {
      return words;
    }
  }

  ModuleLimitsTest() throws Exception {}

  @AfterEach
  void stop() throws Exception {
    daemon.close();
  }

  static Stream<Limit> ofAFile() {
    return Stream.of(
        new Limit(16 << 20, "larger than 16 MiB", n -> "(FED)" + " ".repeat(n - 5)),
        new Limit(500_000, "500000 XML elements", n -> xml("<a/>".repeat(n - 1))),
        new Limit(500_000, "500000 clauses and words", n -> "(FED" + " a".repeat(n) + ")"),
        new Limit(64, "64 levels", n -> xml("<a>".repeat(n - 1) + "</a>".repeat(n - 1))),
        new Limit(65_536, "65536 characters in the DOCTYPE", ModuleLimitsTest::doctypeOf),
        new Limit(
            256,
            "256 XML entities",
            n ->
                "<!DOCTYPE objectModel ["
                    + each(n, i -> "<!ENTITY e" + i + " 'x'>")
                    + "]>"
                    + xml("")),
        new Limit(
            2048, "2048 characters", n -> objects("(class " + "a".repeat(n - ROOT.length()) + ")")),
        new Limit(
            2048, "2048 characters in", n -> objects("(class a " + attribute("b".repeat(n)) + ")")),
        new Limit(
            50,
            "50 levels of classes",
            n -> objects("(class a ".repeat(n - 1) + ")".repeat(n - 1))));
  }

  /** For each of these, a module with 1 adds that much to any other. */
  static Stream<Limit> ofAModel() {
    return Stream.of(
        new Limit(50_000, "50000 classes", n -> objects(each(n, i -> "(class c" + i + ")"))),
        new Limit(
            4_000_000,
            "4000000 characters of qualified names",
            n ->
                "(FED (spaces (space s "
                    + each(n / 2000, i -> "(dimension %02000d)".formatted(i))
                    + each(n % 2000, i -> "(dimension d)")
                    + ")))"),
        new Limit(
            1_000_000,
            "1000000 attributes",
            n ->
                objects(
                    each(
                            n / 1_000_000,
                            i ->
                                "(class a "
                                    + each(1000, j -> attribute("m" + j))
                                    + each(999, j -> "(class c" + j + ")")
                                    + ")")
                        + each(n % 1_000_000, i -> "(class b " + attribute("m") + ")"))),
        new Limit(
            8_000_000,
            "8000000 characters that describe datatypes",
            n ->
                xml(
                    "<dataTypes><t><simpleData name='%s' units='%s'/></t></dataTypes>"
                        .formatted(n > 1 ? "a" : "b", "m".repeat(n - 1)))),
        new Limit(
            500_000,
            "500000 items that describe datatypes",
            n ->
                xml(
                    n == 1
                        ? "<dataTypes><t><simpleData name='b'/></t></dataTypes>"
                        : "<dataTypes><t><enumeratedData name='a'><enumerator values='"
                            + "1 ".repeat(n - 2)
                            + "'/></enumeratedData></t></dataTypes>")));
  }

  @ParameterizedTest
  @MethodSource("ofAFile")
  void aFileAtALimitLoadsAndOnePastItCannotBeRead(Limit limit) throws Exception {
    URL[] past = {file(limit.module.apply(limit.most + 1))};
    assertThatThrownBy(() -> rti.createFederationExecution(NAME, past))
        .isInstanceOf(ErrorReadingFDD.class)
        .hasMessageContaining(limit.words);
    assertThatThrownBy(
            () -> rti.createFederationExecution(NAME, new URL[] {file("(FED)")}, past[0]))
        .isInstanceOf(ErrorReadingMIM.class);

    rti.createFederationExecution(NAME, file(limit.module.apply(limit.most)));
    assertThatThrownBy(() -> rti.joinFederationExecution("t", NAME, past))
        .isInstanceOf(ErrorReadingFDD.class);
    rti.joinFederationExecution("t", NAME);
  }

  @ParameterizedTest
  @MethodSource("ofAModel")
  void oneModulePastALimitCannotBeReadAndTwoAreInconsistent(Limit limit) throws Exception {
    URL past = file(limit.module.apply(limit.most + 1));
    URL full = file(limit.module.apply(limit.most));
    URL one = file(limit.module.apply(1).replace("class c0", "class other"));
    assertThatThrownBy(() -> rti.createFederationExecution(NAME, past))
        .isInstanceOf(ErrorReadingFDD.class)
        .hasMessageContaining(limit.words);
    assertThatThrownBy(() -> rti.createFederationExecution(NAME, new URL[] {full, one}))
        .isInstanceOf(InconsistentFDD.class)
        .hasMessageContaining(limit.words);

    rti.createFederationExecution(NAME, full);
    assertThatThrownBy(() -> rti.joinFederationExecution("t", NAME, new URL[] {one}))
        .isInstanceOf(InconsistentFDD.class)
        .hasMessageContaining(limit.words);
    rti.joinFederationExecution("t", NAME, new URL[] {full});
  }

  @Test
  void aFederationHasAThousandModulesBesideItsMim() throws Exception {
    URL[] modules = new URL[1001];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = file(objects("(class c" + i + ")"));
    }
    assertThatThrownBy(() -> rti.createFederationExecution(NAME, modules))
        .isInstanceOf(InconsistentFDD.class)
        .hasMessageContaining("more than 1000 modules");
    rti.createFederationExecution("full", Arrays.copyOf(modules, 1000));

    rti.createFederationExecution(NAME, Arrays.copyOf(modules, 999));
    rti.joinFederationExecution("t", NAME, new URL[] {modules[999]});
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    assertThatThrownBy(() -> rti.joinFederationExecution("t", NAME, new URL[] {modules[1000]}))
        .isInstanceOf(InconsistentFDD.class)
        .hasMessageContaining("more than 1000 modules");
    rti.joinFederationExecution("t", NAME, new URL[] {modules[0]});
    assertThat(rti.getObjectClassName(rti.getObjectClassHandle("c999"))).isEqualTo(ROOT + "c999");
  }

  private URL file(String text) throws Exception {
    return Files.writeString(folder.resolve("m" + files++), text).toUri().toURL();
  }

  private static String doctypeOf(int characters) {
    String frame = "<!DOCTYPE objectModel [<!-- it's > --><!ENTITY e '>%s'>]>";
    String filler = "x".repeat(characters - frame.formatted("").length());
    return "<?xml version='1.0'?><!-- <!DOCTYPE -->" + frame.formatted(filler) + xml("");
  }

  private static String xml(String tables) {
    return "<objectModel>" + tables + "</objectModel>";
  }

  private static String objects(String classes) {
    return "(FED (objects " + classes + "))";
  }

  private static String attribute(String name) {
    return "(attribute " + name + " reliable receive)";
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }
}
