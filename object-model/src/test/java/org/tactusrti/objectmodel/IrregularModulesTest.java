package org.tactusrti.objectmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.attribute;
import static org.tactusrti.objectmodel.Foms.describe;
import static org.tactusrti.objectmodel.Foms.facts;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.merged;
import static org.tactusrti.objectmodel.Foms.module;
import static org.tactusrti.objectmodel.Foms.objectClass;
import static org.tactusrti.objectmodel.Foms.objects;
import static org.tactusrti.objectmodel.Foms.parse;
import static org.tactusrti.objectmodel.Foms.read;
import static org.tactusrti.objectmodel.Foms.reread;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.objectmodel.text.FomException;

/** Modules that depart from their syntax in ways that other RTIs accept. */
class IrregularModulesTest {
  private static FomModule buoys(String name, String... content) throws FomException {
    return module(name, objects(objectClass("Buoy", content)));
  }

  @Test
  void anAttributeThatIsListedAgainIsTheInheritedOne() throws Exception {
    ObjectModel model = merged(read("inherited-again.xml"));

    assertThat(model.objectClass("Bell").attributes())
        .isEqualTo(model.objectClass("Buoy").attributes());
    assertThat(model.counts()).isEqualTo(new Counts(2, 1, 0, 0));
    assertThat(model.warnings())
        .contains(
            "inherited-again.xml: HLAobjectRoot.Buoy.Bell lists attribute Depth, which it inherits"
                + " from HLAobjectRoot.Buoy; the inherited one stands");
    assertThat(model.covers(read("inherited-again.xml"))).isTrue();
    assertThat(model.covers(buoys("b.xml", attribute("Depth"), objectClass("Bell")))).isTrue();
  }

  @Test
  void aParameterThatIsListedAgainIsTheInheritedOne() throws Exception {
    FomModule module = read("inherited-again.fed");
    ObjectModel model = merged(module);
    Parameter pitch = model.interactionClass("Horn").parameter("Pitch");

    assertThat(model.interactionClass("Fog").parameters())
        .containsExactly(pitch, new Parameter(pitch.handle() + 1, "Length"));
    assertThat(model.counts()).isEqualTo(new Counts(0, 0, 2, 2));
    assertThat(model.warnings()).singleElement().asString().contains("Fog lists parameter Pitch");
    assertThat(model.covers(parse("f", module.text().replace("(parameter Pitch) (", "("))))
        .isTrue();
  }

  @Test
  void aSuperclassThatIsDefinedLaterTakesOverTheMemberWithItsHandle() throws Exception {
    FomModule bells = buoys("bells.xml", objectClass("Bell", attribute("Depth")));
    FomModule buoys =
        parse(
            "buoys.xml",
            buoys("b", attribute("Lamp"), attribute("Depth"))
                .text()
                .replace("Receive", "TimeStamp"));
    ObjectModel before = merged(bells);
    ObjectModel after = before.merge(List.of(buoys));

    Attribute depth = after.objectClass("Buoy").attribute("Depth");
    assertThat(depth.handle()).isEqualTo(before.objectClass("Bell").attribute("Depth").handle());
    assertThat(after.objectClass("Bell").attribute(depth.handle())).isEqualTo(depth);
    assertThat(facts(after)).isEqualTo(facts(merged(buoys, bells)));
    assertThat(describe(after)).isEqualTo(describe(merged(bells, buoys)));
    assertThat(List.of(bells, buoys)).allMatch(after::covers);
  }

  @Test
  void aLaterSuperclassCannotJoinTwoHandlesOrTakeAwayADimension() throws Exception {
    FomModule buoys = buoys("buoys.xml", attribute("Depth"));
    FomModule two =
        buoys(
            "two.xml",
            objectClass("Bell", attribute("Depth")),
            objectClass("Light", attribute("Depth")));
    FomModule placed =
        buoys("placed.xml", objectClass("Bell", attribute("Depth", "<dimensions>X</dimensions>")));

    for (FomModule first : List.of(two, placed)) {
      Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> merged(first, buoys))
          .withMessageContainingAll("Depth", "Bell in " + first.name(), "give buoys.xml first");
      assertThat(merged(buoys, first).counts().attributes()).isOne();
    }
  }

  @Test
  void eachSyntaxTakesTheOthersWordsForOrderAndTransportation() throws Exception {
    String xml =
        objects(
            objectClass(
                "Buoy",
                "<attribute name='Depth' transportation='reliable' order='timestamp'/>",
                "<attribute name='Lamp' transportation='BEST_EFFORT' order='receive'/>"));
    for (FomModule module :
        List.of(read("hla-transport-names.fed"), module("x", xml, "<switches/>"))) {
      ObjectModel model = merged(module);
      Attribute depth = model.objectClass("Buoy").attribute("Depth");
      Attribute lamp = model.objectClass("Buoy").attribute("Lamp");

      assertThat(List.of(depth.reliable(), depth.order(), lamp.reliable(), lamp.order()))
          .containsExactly(true, DeliveryOrder.TIMESTAMP, false, DeliveryOrder.RECEIVE);
      assertThat(model.warnings()).isEmpty();
    }
  }

  @Test
  void aClassWithADotInItsNameIsFoundByThatName() throws Exception {
    FomModule module = read("dotted-class.xml");
    ObjectModel model = merged(FomModule.decode(module.encode()));
    InteractionClass horn = model.interactionClass("signals.Horn");

    assertThat(model.interactionClass("HLAinteractionRoot.signals.Horn")).isSameAs(horn);
    assertThat(horn.parent().name()).isEqualTo("HLAinteractionRoot");
    assertThat(model.counts()).isEqualTo(new Counts(0, 0, 1, 1));
    assertThat(model.warnings()).anyMatch(text -> text.contains("\"signals.Horn\" has a dot"));
    assertThat(reread(model).counts()).isEqualTo(model.counts());
  }

  @Test
  void aDottedClassMayHaveSubclassesAndStandDeepInAFedFile() throws Exception {
    ObjectModel model =
        merged(
            parse(
                "f",
                "(FED (objects (class A (class b.C (attribute x reliable receive) (class D)))))"));

    assertThat(model.objectClass("b.C")).isSameAs(model.objectClass("A.b.C.D").parent());
    assertThat(model.objectClass("D").attribute("x")).isNotNull();
  }

  @Test
  void aDottedNameThatAnotherClassHasTooIsRefused() throws Exception {
    FomModule dotted = module("dotted.xml", objects(objectClass("Buoy.Bell")));
    FomModule nested = buoys("nested.xml", objectClass("Bell"));
    for (List<FomModule> order : List.of(List.of(dotted, nested), List.of(nested, dotted))) {
      Foms.assertRefused(FomException.Kind.INCONSISTENT, () -> merged().merge(order))
          .withMessageContainingAll(
              "HLAobjectRoot.Buoy.Bell", "dotted.xml", "nested.xml", "rename");
    }
    Foms.assertRefused(
            FomException.Kind.COULD_NOT_READ,
            () -> module("m", objects(objectClass("HLAmanager.Logger"))))
        .withMessageContaining("has a dot");
  }

  @Test
  void theOldRootNamesMeanInXmlWhatTheyMeanInAFedFile() throws Exception {
    FomModule fed =
        parse(
            "f",
            "(FED (objects (class ObjectRoot (attribute privilegeToDelete reliable timestamp)"
                + " (class RTIprivate) (class Buoy (attribute Depth reliable receive)))))");
    String withManager =
        fixture("old-root-names.xml")
            .replace(
                "<objectClass><name>Buoy",
                objectClass("Manager", objectClass("Federate", attribute("FederateHandle")))
                    + "<objectClass><name>Buoy");

    for (FomModule xml : List.of(read("old-root-names.xml"), parse("m.xml", withManager))) {
      assertThat(describe(merged(xml))).isEqualTo(describe(merged(fed)));
      assertThat(merged(xml, fed).warnings()).singleElement().asString().contains("identification");
    }
  }

  @Test
  void aUsersOwnManagerStaysInXml() throws Exception {
    String staff = objects(objectClass("Manager", attribute("Salary")));
    for (String root : List.of("HLAobjectRoot", "ObjectRoot")) {
      ObjectModel model = merged(module("m", staff.replace("HLAobjectRoot", root)));
      assertThat(model.objectClass("Manager").attribute("Salary")).isNotNull();
    }
  }

  @Test
  void aSubclassInAFedFileMayListThePrivilegeAgain() throws Exception {
    ObjectModel model =
        merged(
            parse(
                "f",
                "(FED (objects (class A (attribute privilegeToDeleteObject reliable receive))))"));

    assertThat(model.objectClass("A").attributes()).containsExactly(model.privilegeToDelete());
  }
}
