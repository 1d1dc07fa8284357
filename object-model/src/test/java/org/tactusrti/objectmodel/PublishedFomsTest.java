package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.tactusrti.objectmodel.Foms.describe;
import static org.tactusrti.objectmodel.Foms.facts;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.parse;
import static org.tactusrti.objectmodel.Foms.published;
import static org.tactusrti.objectmodel.Foms.reread;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class PublishedFomsTest {
  private static final String MIM = "mim-2010/HLAstandardMIM.xml";

  @TestFactory
  Stream<DynamicTest> everySetLoadsWithItsCountsAndSurvivesEncodingAndXml() throws IOException {
    return rows().stream()
        .filter(row -> !row[0].equals("mim-2010"))
        .map(row -> dynamicTest(row[0], () -> check(row)));
  }

  private static void check(String[] row) throws Exception {
    List<FomModule> modules = read(row);
    FomModule mim = row[0].equals("odd-custom-mim") ? modules.remove(0) : FomModule.standardMim();
    ObjectModel model = ObjectModel.of(mim).merge(modules);
    assertThat(model.counts()).isEqualTo(counts(row));
    assertThat(modules).allMatch(model::covers);

    ObjectModel replayed = ObjectModel.of(FomModule.decode(mim.encode()));
    for (FomModule module : modules) {
      replayed = replayed.merge(List.of(FomModule.decode(module.encode())));
    }
    assertThat(describe(replayed)).isEqualTo(describe(model));

    ObjectModel reread = reread(replayed);
    assertThat(facts(reread)).isEqualTo(facts(model));
    assertThat(reread.toXml()).isEqualTo(model.toXml());
    assertThat(facts(merged(parse("fdd.xml", replayed.toXml())))).isEqualTo(facts(model));
    // Every datatype and every use of one is there, and as the modules have it.
    assertThat(subjects(parse("fdd.xml", replayed.toXml())))
        .containsAll(modules.stream().flatMap(module -> datatypes(module).stream()).toList());
    assertThat(reread.departuresFrom(modules)).hasSameSizeAs(model.departuresFrom(modules));
    for (FomModule module : modules) {
      for (ModuleTables.Row<Double> rate : module.tables().updateRates()) {
        assertThat(reread.updateRate(rate.name())).isEqualTo(model.updateRate(rate.name()));
      }
      String generated = FomModule.decode(module.encode()).text();
      assertThat(parse(module.name(), generated).tables()).isEqualTo(module.tables());
    }
  }

  @Test
  void aMergedModelMeetsTheFddSchema() throws Exception {
    SchemaFactory schemas = SchemaFactory.newDefaultInstance();
    schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
    Validator validator =
        schemas
            .newSchema(published().resolve("schemas-2010/IEEE1516-FDD-2010.xsd").toFile())
            .newValidator();
    for (String set : List.of("restaurant", "netn3", "rpr2-fed13", "rpr2-2000", "spacefom")) {
      StreamSource xml = new StreamSource(new StringReader(load(set).toXml()));
      assertThatNoException().as(set).isThrownBy(() -> validator.validate(xml));
    }
  }

  @Test
  void ourMimHasTheCountsOfThePublishedOne() throws Exception {
    ObjectModel mim = merged();
    Counts everything =
        new Counts(
            mim.objectClasses().size(),
            (int) IntStream.range(0, 1000).filter(h -> mim.attribute(h) != null).count(),
            mim.interactionClasses().size(),
            (int) IntStream.range(0, 1000).filter(h -> mim.parameter(h) != null).count());
    assertThat(everything).isEqualTo(counts(row("mim-2010")));
  }

  @Test
  void ourMimMatchesThePublishedOneNameByName() throws Exception {
    FomModule theirs = FomModule.read(published().resolve(MIM));
    FomModule ours = FomModule.standardMim();

    assertThat(describe(ObjectModel.of(ours))).isEqualTo(describe(ObjectModel.of(theirs)));
    assertThat(ours.tables()).isEqualTo(theirs.tables());
    assertThat(subjects(ours)).hasSize(45 + 101 + 2 + 53).hasSameElementsAs(subjects(theirs));
    assertThat(ObjectModel.of(theirs).departuresFrom(List.of(ours))).isEmpty();
    assertThat(memberDatatypes(ours)).isEqualTo(memberDatatypes(theirs));
  }

  /** What a module gives datatypes for, and the datatypes that it defines. */
  private static List<String> subjects(FomModule module) {
    return module.annotations().stream()
        .filter(row -> !row.name().isEmpty())
        .map(Annotation::subject)
        .toList();
  }

  private static List<String> datatypes(FomModule module) {
    return module.annotations().stream()
        .filter(row -> row.kind().isDatatype())
        .map(Annotation::subject)
        .toList();
  }

  private static List<String> memberDatatypes(FomModule module) {
    return module.annotations().stream()
        .filter(row -> !row.className().isEmpty() && !row.name().isEmpty())
        .map(row -> row.subject() + " " + row.element().text("dataType"))
        .toList();
  }

  @Test
  void thePublishedMimAsAnOrdinaryModuleAddsNothing() throws Exception {
    FomModule mim = FomModule.read(published().resolve(MIM));
    assertThat(merged().covers(mim)).isTrue();
    assertThat(describe(merged(mim))).isEqualTo(describe(merged()));
  }

  @Test
  void rprIsTheSameModelInEverySyntax() throws Exception {
    ObjectModel rpr = load("rpr2-modules");
    for (String set : List.of("rpr2-single", "rpr2-2000", "rpr2-fed13")) {
      assertThat(rpr.merge(read(row(set))).counts()).as(set).isEqualTo(rpr.counts());
    }
  }

  @Test
  void netn4ExtendsTheRootsAndItsOwnDatatypesByThe2025Rules() throws Exception {
    List<FomModule> modules = new ArrayList<>();
    try (Stream<Path> files = Files.list(published().resolveSibling("foms-2025/netn4"))) {
      for (Path file : files.sorted().toList()) {
        modules.add(FomModule.decode(FomModule.read(file).encode()));
      }
    }
    ObjectModel model = load("rpr2-modules").merge(modules);
    ObjectModel again = merged(parse("fdd.xml", model.toXml()));

    assertThat(model.objectClass("Aircraft").attribute("UniqueId")).isNotNull();
    assertThat(modules).allMatch(model::covers);
    assertThat(again.toXml()).isEqualTo(model.toXml()).contains("ApplyIPE", "DisruptCommunication");
  }

  @Test
  void aCustomMimExtendsTheRoots() throws Exception {
    List<FomModule> modules = read(row("odd-custom-mim"));
    ObjectModel model = ObjectModel.of(modules.remove(0)).merge(modules);
    assertThat(model.interactionClass("Message").parameters())
        .extracting(Parameter::name)
        .containsExactly("UniqueId", "SendTime", "Subject", "Contents");
  }

  @Test
  void theRestaurantHasADefaultRangeInEachForm() throws Exception {
    ObjectModel model = load("restaurant");
    assertThat(Stream.of("SodaFlavor", "BarQuantity", "WaiterId").map(model::dimension))
        .extracting(Dimension::defaultRange)
        .containsExactly(new DimensionRange(0, 3), new DimensionRange(0, 1), null);
  }

  @Test
  void onlyFaultySetsEarnWarnings() throws Exception {
    assertThat(load("netn3").warnings()).isEmpty();
    List<String> link16 = load("link16").warnings();
    assertThat(link16).filteredOn(w -> w.contains("differs from its definition")).hasSize(3);
    assertThat(link16).filteredOn(w -> w.contains("no module defines datatype")).hasSize(2);
  }

  private static ObjectModel load(String set) throws Exception {
    return merged().merge(read(row(set)));
  }

  private static List<FomModule> read(String[] row) throws Exception {
    List<FomModule> modules = new ArrayList<>();
    for (String file : row[5].split(" ", -1)) {
      modules.add(FomModule.read(published().resolve(file)));
    }
    return modules;
  }

  private static Counts counts(String[] row) {
    int[] n = IntStream.rangeClosed(1, 4).map(i -> Integer.parseInt(row[i])).toArray();
    return new Counts(n[0], n[1], n[2], n[3]);
  }

  private static String[] row(String set) throws IOException {
    return rows().stream().filter(row -> row[0].equals(set)).findFirst().orElseThrow();
  }

  private static List<String[]> rows() throws IOException {
    return Files.readAllLines(published().resolve("EXPECTED.tsv")).stream()
        .skip(1)
        .map(line -> line.split("\t", -1))
        .toList();
  }
}
