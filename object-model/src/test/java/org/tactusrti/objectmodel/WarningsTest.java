package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.harbour;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.module;
import static org.tactusrti.objectmodel.Foms.objectClass;
import static org.tactusrti.objectmodel.Foms.objects;
import static org.tactusrti.objectmodel.Foms.parse;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningsTest {
  @Test
  void soundModelsHaveNone() throws Exception {
    assertThat(merged().warnings()).isEmpty();
    assertThat(merged(harbour(), harbour()).warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <name>Harbour</name>    | ''             | the identification table is missing
          <name>Metres            | <name>Feet     | no module defines datatype Metres, used by
          HLAfloat64BE            | Real           | datatype Real, used by datatype Metres
          <name>Basin             | <name>Dock     | dimension Basin; taken as unbounded
          <name>Flare             | <name>Flag     | transportation Flare; taken as reliable
          <order>Receive</order>  | ''             | Position has no order; taken as Receive
          >HLAbestEffort<         | >NA<           | Position has no transportation
          <name>HLAobjectRoot     | <name>Thing    | Thing is outside HLAobjectRoot
          switches>               | other>         | no module has a switches table
          """)
  void aFaultThatStopsNothingIsAWarning(String good, String bad, String warning) throws Exception {
    ObjectModel model = merged(parse("h.xml", fixture("harbour.xml").replace(good, bad)));
    assertThat(model.warnings()).anyMatch(text -> text.contains(warning));
    assertThat(model.counts().attributes()).isEqualTo(2);
  }

  @Test
  void scaffoldingThatNothingDefinesIsNamed() throws Exception {
    ObjectModel model = merged(module("b.xml", objects(objectClass("Buoy")), "<switches/>"));
    assertThat(model.warnings())
        .containsExactly(
            "b.xml: object class HLAobjectRoot.Buoy is only named; no module defines it");
  }

  @Test
  void datatypesThatDifferNameBothFiles() throws Exception {
    String changed =
        fixture("harbour.xml")
            .replace("HLAfloat64BE", "HLAfloat32BE")
            .replace("HLAinteger32BE", "HLAinteger16BE");
    assertThat(merged(harbour(), parse("other.xml", changed)).warnings())
        .containsExactly(
            "other.xml: HLAinteractionRoot.Signal.Horn.Blasts has datatype HLAinteger16BE, but"
                + " HLAinteger32BE in harbour.xml",
            "other.xml: datatype Metres differs from its definition in harbour.xml:"
                + " <representation> is HLAfloat32BE here and HLAfloat64BE there");
  }

  @Test
  void aDatatypeIsNotCalledMissingWhenADecodedModuleDefinesIt() throws Exception {
    FomModule user =
        parse("user.xml", fixture("harbour.xml").replace("<name>Metres", "<name>Feet"));
    assertThat(merged(FomModule.decode(harbour().encode()), user).warnings()).isEmpty();
  }
}
