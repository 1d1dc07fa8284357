package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.attribute;
import static org.tactusrti.objectmodel.Foms.facts;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.harbour;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.objectClass;
import static org.tactusrti.objectmodel.Foms.objects;
import static org.tactusrti.objectmodel.Foms.parse;
import static org.tactusrti.objectmodel.Foms.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.text.FomException;

/** A module in the 2025 format may add members to any class. */
class AddedMembersTest {
  private static FomModule of2025(String... tables) throws Exception {
    return FomModule.decode(
        parse(
                "adds.xml",
                "<objectModel xmlns='http://standards.ieee.org/IEEE1516-2025'>%s</objectModel>"
                    .formatted(String.join("", tables)))
            .encode());
  }

  private static FomModule as2010(String fixture) throws Exception {
    return parse("2010-" + fixture, fixture(fixture).replace("1516-2025", "1516-2010"));
  }

  @Test
  void aClassGetsTheMembersOfBothModules() throws Exception {
    ObjectModel model = merged(read("hla4-adds-a.xml"), read("hla4-adds-b.xml"));

    assertThat(model.objectClass("Buoy").attributes())
        .extracting(Attribute::name)
        .containsExactly("HLAprivilegeToDeleteObject", "Depth", "Lamp");
    assertThat(model.counts()).isEqualTo(new Counts(1, 2, 0, 0));
  }

  @Test
  void oneOfTheTwoMayBeAnOlderModuleInEitherOrderButNotBoth() throws Exception {
    FomModule older = as2010("hla4-adds-a.xml");
    FomModule adds = read("hla4-adds-b.xml");
    for (List<FomModule> order : List.of(List.of(older, adds), List.of(adds, older))) {
      ObjectModel model = merged().merge(order);
      assertThat(model.counts().attributes()).isEqualTo(2);
      assertThat(order).allMatch(model::covers);
      assertThat(facts(model.merge(List.of(parse("fdd.xml", model.toXml())))))
          .isEqualTo(facts(model));
    }
    Foms.assertRefused(
        FomException.Kind.INCONSISTENT, () -> merged(older, as2010("hla4-adds-b.xml")));
  }

  @Test
  void aMemberThatBothListMustAgree() throws Exception {
    FomModule other =
        parse("other.xml", fixture("hla4-adds-a.xml").replace("Receive", "TimeStamp"));

    Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> merged(read("hla4-adds-a.xml"), other))
        .withMessageContainingAll("hla4-adds-a.xml", "other.xml", "attribute Depth");
  }

  @Test
  void theRootsGainMembersAndNoHandleChanges() throws Exception {
    ObjectModel before = merged(harbour());
    ObjectModel after =
        before.merge(
            List.of(
                of2025(
                    objects(
                        attribute("Id"),
                        attribute("HLAnew"),
                        objectClass("Vessel", attribute("Flag"))),
                    "<interactions><interactionClass name='HLAinteractionRoot'>",
                    "<parameter name='SendTime'/>",
                    "<interactionClass name='Signal'><parameter name='Range'/></interactionClass>",
                    "</interactionClass></interactions>")));

    assertThat(after.objectClass("Fähre").attributes())
        .extracting(Attribute::name)
        .containsExactly("HLAprivilegeToDeleteObject", "Id", "Position", "Flag", "Manœuvre");
    assertThat(after.interactionClass("Horn").parameters())
        .extracting(Parameter::name)
        .containsExactly("SendTime", "Sender", "Range", "Blasts");
    assertThat(after.interactionClass("Signal").order()).isEqualTo(DeliveryOrder.TIMESTAMP);
    for (ObjectClass known : before.objectClasses()) {
      assertThat(after.objectClass(known.handle()).attributes()).containsAll(known.attributes());
    }
    for (InteractionClass known : before.interactionClasses()) {
      assertThat(after.interactionClass(known.handle()).parameters())
          .containsAll(known.parameters());
    }
    int manoeuvre = after.objectClass("Fähre").attribute("Manœuvre").handle();
    assertThat(after.objectClass("Vessel").attribute(manoeuvre)).isNull();
    assertThat(after.warnings()).singleElement().asString().contains("ignored attribute HLAnew");
    assertThat(facts(merged(parse("fdd.xml", after.toXml())))).isEqualTo(facts(after));
  }
}
