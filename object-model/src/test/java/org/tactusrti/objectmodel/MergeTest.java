package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.attribute;
import static org.tactusrti.objectmodel.Foms.describe;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.harbour;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.module;
import static org.tactusrti.objectmodel.Foms.objectClass;
import static org.tactusrti.objectmodel.Foms.objects;
import static org.tactusrti.objectmodel.Foms.parse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.objectmodel.text.FomException;

class MergeTest {
  /** A subclass of Vessel on a dimension, both of which only the harbour module defines. */
  private static FomModule tugs() throws Exception {
    String pull = attribute("Pull", "<dimensions><dimension>Berth</dimension></dimensions>");
    return module("tugs.xml", objects(objectClass("Vessel", objectClass("Tug", pull))));
  }

  @Test
  void aLaterModuleFillsScaffoldingAndNoHandleChanges() throws Exception {
    ObjectModel before = merged(tugs());
    ObjectModel after = before.merge(List.of(harbour()));

    assertThat(after.objectClass("Tug").attributes())
        .extracting(Attribute::name)
        .containsExactly("HLAprivilegeToDeleteObject", "Position", "Pull");
    for (ObjectClass known : before.objectClasses()) {
      assertThat(after.objectClass(known.handle()).name()).isEqualTo(known.name());
      assertThat(after.objectClass(known.handle()).attributes()).containsAll(known.attributes());
    }
    assertThat(after.dimension("Berth"))
        .isEqualTo(new Dimension(before.dimension("Berth").handle(), "Berth", 120, null));
    assertThat(after.warnings()).isEmpty();
    assertThat(before.objectClass("Tug").attribute("Position")).isNull();
  }

  @Test
  void howTheSequenceIsCutChangesNoHandle() throws Exception {
    FomModule buoys = module("buoys.xml", objects(objectClass("Buoy", attribute("Light"))));
    List<FomModule> all = List.of(tugs(), buoys, harbour(), tugs());
    for (int cut = 0; cut < all.size(); cut++) {
      ObjectModel inTwo = merged().merge(all.subList(0, cut)).merge(all.subList(cut, all.size()));
      assertThat(describe(inTwo)).isEqualTo(describe(merged().merge(all)));
    }
  }

  @Test
  void aModuleAlreadyLoadedIsCovered() throws Exception {
    ObjectModel model = merged(harbour());
    assertThat(model.covers(harbour())).isTrue();
    assertThat(model.covers(FomModule.standardMim())).isTrue();
    assertThat(model.covers(tugs())).isFalse();
    assertThat(describe(merged(harbour(), FomModule.standardMim(), harbour())))
        .isEqualTo(describe(model));
  }

  @Test
  void aRepeatMayListItsAttributesInAnotherOrder() throws Exception {
    FomModule one = module("a.xml", objects(objectClass("Buoy", attribute("X"), attribute("Y"))));
    FomModule other = module("b.xml", objects(objectClass("Buoy", attribute("Y"), attribute("X"))));
    assertThat(merged(one).covers(other)).isTrue();
  }

  @Test
  void sharingAloneDoesNotTurnScaffoldingIntoAConflict() throws Exception {
    FomModule shared =
        module("s.xml", objects(objectClass("Vessel", "<sharing>Neither</sharing>")));
    assertThat(merged(shared, harbour()).counts()).isEqualTo(merged(harbour(), shared).counts());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Position         | Place        | Vessel differs | attribute Place is only in the second
          HLAbestEffort    | HLAreliable  | attribute Position | (Receive, HLAreliable, dimensions
          >TimeStamp<      | >Receive<    | attribute Manœuvre | (TimeStamp, HLAreliable) in the first
          <dimension>Basin | <dimension>B | attribute Position | dimensions B Berth
          Blasts           | Toots        | Signal.Horn differs | parameter Toots
          n>Flare<         | n>Flag<      | Signal.Horn differs | (Receive, Flag
          >120<            | >121<        | dimension Berth is 120 | 121
          >No<             | >Yes<        | transportation Flare | true
          >0.5<            | >2<          | update rate Slow is 0.5 | 2.0
          "true"           | "false"      | switch autoProvide is true | false
          DeleteObjects    | NoAction     | switch automaticResignAction | NO_ACTION
          """)
  void aDifferingRepeatNamesBothFilesAndTheElement(
      String original, String changed, String element, String detail) throws Exception {
    FomModule other = parse("other.xml", fixture("harbour.xml").replace(original, changed));
    ObjectModel model = merged(harbour());

    assertThat(model.covers(other)).isFalse();
    Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> model.merge(List.of(other)))
        .withMessageContainingAll("harbour.xml", "other.xml", element, detail);
  }

  @Test
  void aRefusedMergeLeavesTheModelAsItWas() throws Exception {
    ObjectModel model =
        merged(module("a.xml", objects(objectClass("Buoy", attribute("X"), attribute("Y")))));
    FomModule fewer = module("b.xml", objects(objectClass("Buoy", attribute("X"))));

    Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> model.merge(List.of(harbour(), fewer)))
        .withMessageContaining("attribute Y is only in the first");
    assertThat(describe(model.merge(List.of()))).isEqualTo(describe(model));
  }

  @Test
  void aCopyOfTheRootOrTheMomGivesWayButMayHaveNewSubclasses() throws Exception {
    String federate =
        objectClass("HLAfederate", attribute("Owner"), objectClass("Logger", attribute("Disk")));
    FomModule copy =
        module(
            "copy.xml",
            objects(attribute("HLAprivilegeToDeleteObject"), objectClass("HLAmanager", federate)),
            "<switches/>");
    ObjectModel model = merged(copy);

    assertThat(model.privilegeToDelete()).isEqualTo(merged().privilegeToDelete());
    assertThat(model.objectClass("Logger").attributes())
        .extracting(Attribute::name)
        .contains("HLAfederateName", "Disk")
        .doesNotContain("Owner");
    assertThat(model.warnings()).singleElement().asString().contains("ignored attribute Owner");
  }

  @Test
  void anOrdinaryModuleIsNoMim() {
    Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> ObjectModel.of(harbour()))
        .withMessageStartingWith("harbour.xml is not a MIM");
  }

  @Test
  void modulesWithOnlySwitchesOrOnlyDatatypesLoad() throws Exception {
    FomModule switches = module("s.xml", "<switches><autoProvide isEnabled='1'/></switches>");
    FomModule datatypes = module("d.xml", "<dataTypes><simpleDataTypes/></dataTypes>");
    ObjectModel model = merged(datatypes, switches);

    assertThat(model.counts()).isEqualTo(new Counts(0, 0, 0, 0));
    assertThat(model.isEnabled(Switch.AUTO_PROVIDE)).isTrue();
    assertThat(model.automaticResignAction())
        .isEqualTo(ResignDirective.CANCEL_THEN_DELETE_THEN_DIVEST);
    assertThat(merged().covers(switches)).isFalse();
    assertThat(merged().covers(datatypes)).isTrue();
  }
}
