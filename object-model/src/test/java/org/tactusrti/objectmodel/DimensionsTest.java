package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.module;
import static org.tactusrti.objectmodel.Foms.parse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.objectmodel.text.FomException;

class DimensionsTest {
  private static FomModule berth(String file, String bound, String value) throws FomException {
    return module(
        file,
        "<dimensions><dimension><name>Berth</name>",
        "<upperBound>%s</upperBound><value>%s</value>".formatted(bound, value),
        "</dimension></dimensions><switches/>");
  }

  @ParameterizedTest
  @CsvSource({"[0..8), 0, 8", "[ 2 .. 5 ), 2, 5", "7, 7, 8", "0, 0, 1", "[3), 3, 4"})
  void aDefaultRangeIsReadAndCrossesTheNetwork(String value, long lower, long upper)
      throws Exception {
    FomModule decoded = FomModule.decode(berth("a.xml", "8", value).encode());
    assertThat(merged(decoded).dimension("Berth").defaultRange())
        .isEqualTo(new DimensionRange(lower, upper));
  }

  @ParameterizedTest
  @CsvSource({
    "harbour-2000.xml, 'upperBound=\"120\"', ' value=\"[1..9)\"'",
    "harbour-2025.xml, 120</upperBound>, <value>[1..9)</value>"
  })
  void theOtherEditionsStateItToo(String file, String bound, String value) throws Exception {
    ObjectModel model = merged(parse(file, fixture(file).replace(bound, bound + value)));
    assertThat(model.dimension("Berth").defaultRange()).isEqualTo(new DimensionRange(1, 9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Excluded", " EXCLUDED ", "NA", ""})
  void excludedOrUnstatedIsNoRangeAndNoFault(String value) throws Exception {
    ObjectModel model = merged(berth("a.xml", "8", value));
    assertThat(model.dimension("Berth").defaultRange()).isNull();
    assertThat(model.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "all",
        "-1",
        "1 2",
        "[0..4]",
        "[0..0)",
        "[5..2)",
        "[0..9)",
        "8",
        "9223372036854775807",
        "99999999999999999999"
      })
  void aFaultyOneIsAWarningAndCountsAsExcluded(String value) throws Exception {
    ObjectModel model = merged(berth("a.xml", "8", value), berth("b.xml", "8", "Excluded"));
    assertThat(model.dimension("Berth").defaultRange()).isNull();
    assertThat(model.warnings())
        .singleElement()
        .asString()
        .startsWith("a.xml: the value when unspecified of dimension Berth")
        .endsWith("taken as Excluded");
  }

  @Test
  void aRangeIsHeldToTheBoundThatAnotherModuleGives() throws Exception {
    ObjectModel model = merged(berth("a.xml", "", "[0..9)"), berth("b.xml", "8", ""));
    assertThat(model.dimension("Berth").defaultRange()).isNull();
    assertThat(model.warnings())
        .containsExactly(
            "a.xml: the value when unspecified of dimension Berth is \"[0..9)\", beyond the upper"
                + " bound 8; taken as Excluded");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[0..5)", "Excluded"})
  void differentStatementsAreInconsistent(String other) throws Exception {
    FomModule first = berth("a.xml", "8", "[0..4)");
    FomModule second = FomModule.decode(berth("b.xml", "8", other).encode());
    Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> merged(first, second))
        .withMessageContaining("Berth is [0..4) in a.xml but " + other + " in b.xml");
  }

  @Test
  void aModuleThatSaysNothingGivesWay() throws Exception {
    FomModule silent = berth("a.xml", "8", "");
    FomModule stating = berth("b.xml", "8", "3");
    assertThat(List.of(merged(silent, stating), merged(stating, silent)))
        .extracting(model -> model.dimension("Berth").defaultRange())
        .containsOnly(new DimensionRange(3, 4));
    assertThat(merged(silent).covers(stating)).isFalse();
    assertThat(merged(stating).covers(berth("c.xml", "8", "[3..4)"))).isTrue();
  }

  @Test
  void aRoutingSpaceGivesItsDimensionsToWhatNamesIt() throws Exception {
    ObjectModel model = merged(parse("h.fed", fixture("harbour.fed")));
    assertThat(List.of(model.dimension("Basin"), model.dimension("Berth")))
        .containsExactly(
            new Dimension(3, "Basin", Long.MAX_VALUE, null),
            new Dimension(4, "Berth", Long.MAX_VALUE, null));
    assertThat(model.objectClass("Vessel").attribute("Position").dimensions())
        .containsExactly(3, 4);
    assertThat(model.interactionClass("Horn").dimensions()).containsExactly(3, 4);
    assertThat(model.merge(List.of(berth("b.xml", "8", "2"))).dimension("Berth"))
        .isEqualTo(new Dimension(4, "Berth", 8, new DimensionRange(2, 3)));
  }
}
