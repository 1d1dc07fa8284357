package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.tactusrti.objectmodel.ClassDefinition.Detail;
import org.tactusrti.objectmodel.ClassDefinition.Member;
import org.tactusrti.objectmodel.text.Element;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.objectmodel.text.FomText;

/** Reads the object and interaction class trees of an XML module. */
final class OmtClasses {
  private final FomText text;
  private final Edition edition;
  private final Tally tally = new Tally();
  private final OmtAnnotations annotations;
  private final Warnings warnings;

  /** Whether the root that is being read has its HLA 1.3 name. */
  private boolean hla13Root;

  OmtClasses(FomText text, Edition edition, OmtAnnotations annotations, Warnings warnings) {
    this.text = text;
    this.edition = edition;
    this.annotations = annotations;
    this.warnings = warnings;
  }

  List<ClassDefinition> read(Hierarchy hierarchy, List<Element> tops) throws FomException {
    List<ClassDefinition> classes = new ArrayList<>();
    if (tops.isEmpty() || !hierarchy.isRootSpelling(tops.get(0).text("name"))) {
      classes.add(ClassDefinition.scaffolding(hierarchy.root));
    }
    for (Element top : tops) {
      String name = top.text("name");
      hla13Root = name.equalsIgnoreCase(hierarchy.hla13Root);
      if (hierarchy.isRootSpelling(name)) {
        add(hierarchy, top, hierarchy.root, "", classes);
      } else {
        warnings.add(name + " is outside " + hierarchy.root + "; taken as its subclass");
        addSubclass(hierarchy, top, hierarchy.root, classes);
      }
    }
    return classes;
  }

  private void addSubclass(
      Hierarchy hierarchy, Element element, String parent, List<ClassDefinition> classes)
      throws FomException {
    String leaf = element.text("name");
    String fault = ClassDefinition.nameFault(hierarchy, parent, leaf);
    if (fault != null) {
      throw text.error(element.line(), fault);
    }
    String name = parent + "." + leaf;
    // The 2000 MOM has classes that the 2010 one dropped, and which would pass for extensions.
    boolean replacedByMim =
        (edition == Edition.OF_2000 && hierarchy.belongsToMim(name))
            || (parent.equals(hierarchy.root) && isHla13Management(hierarchy, element));
    if (!replacedByMim) {
      add(hierarchy, element, name, parent, classes);
    }
  }

  /** Whether a subclass of the root is one of HLA 1.3's own, and not a user's of the same name. */
  private boolean isHla13Management(Hierarchy hierarchy, Element element) {
    String leaf = element.text("name");
    List<Element> subclasses = element.children(element.name());
    if (element.child(hierarchy.memberNoun) != null) {
      return false;
    }
    if (leaf.equalsIgnoreCase("RTIprivate")) {
      return hla13Root || subclasses.isEmpty();
    }
    return hla13Root
        && leaf.equalsIgnoreCase("Manager")
        && subclasses.stream()
            .allMatch(subclass -> subclass.text("name").matches("(?i)Federat(e|ion)"));
  }

  private void add(
      Hierarchy hierarchy,
      Element element,
      String name,
      String parent,
      List<ClassDefinition> classes)
      throws FomException {
    annotations.add(element, name, "");
    ClassDefinition definition =
        hierarchy == Hierarchy.OBJECTS
            ? objectClass(element, name, parent)
            : interactionClass(element, name, parent);
    String fault = definition.memberFault(hierarchy);
    if (fault != null) {
      throw text.error(element.line(), fault);
    }
    tally.addClass(definition);
    classes.add(definition);
    for (Element subclass : element.children(element.name())) {
      addSubclass(hierarchy, subclass, name, classes);
    }
  }

  private ClassDefinition objectClass(Element element, String name, String parent)
      throws FomException {
    List<Member> attributes = new ArrayList<>();
    // The 2025 syntax gives dimensions to the class instead of its attributes.
    List<String> shared = dimensions(element);
    boolean hasPrivilege = false;
    for (Element attribute : element.children("attribute")) {
      String written = Tally.requireShort(attribute.text("name"));
      boolean privilege = (hla13Root || parent.isEmpty()) && Hierarchy.isPrivilegeSpelling(written);
      String own = privilege ? Hierarchy.PRIVILEGE : written;
      if (privilege && hasPrivilege) {
        continue;
      }
      hasPrivilege |= privilege;
      List<String> dimensions = dimensions(attribute);
      dimensions.addAll(shared);
      attributes.add(
          tally.addMember(
              name, new Member(own, delivery(attribute, name + "." + own, dimensions))));
      annotations.add(attribute, name, own);
    }
    Detail detail = attributes.isEmpty() ? detailWithoutContent(element) : Detail.DEFINED;
    return new ClassDefinition(name, parent, detail, Delivery.DEFAULT, attributes);
  }

  private ClassDefinition interactionClass(Element element, String name, String parent)
      throws FomException {
    List<Member> parameters = new ArrayList<>();
    for (Element parameter : element.children("parameter")) {
      parameters.add(tally.addMember(name, new Member(parameter.text("name"), Delivery.DEFAULT)));
      annotations.add(parameter, name, parameter.text("name"));
    }
    List<String> dimensions = dimensions(element);
    // A 2025 module that adds parameters may leave the delivery to the one that defines the class.
    if ((parameters.isEmpty() || edition == Edition.OF_2025)
        && dimensions.isEmpty()
        && element.value("order").isEmpty()
        && element.value("transportation").isEmpty()) {
      Detail detail = parameters.isEmpty() ? detailWithoutContent(element) : Detail.DESCRIBED;
      return new ClassDefinition(name, parent, detail, Delivery.DEFAULT, parameters);
    }
    return new ClassDefinition(
        name, parent, Detail.DEFINED, delivery(element, name, dimensions), parameters);
  }

  private static Detail detailWithoutContent(Element element) {
    return element.text("sharing").isEmpty() && element.text("semantics").isEmpty()
        ? Detail.SCAFFOLDING
        : Detail.DESCRIBED;
  }

  private Delivery delivery(Element element, String name, List<String> dimensions)
      throws FomException {
    String transportation = element.value("transportation");
    if (transportation.isEmpty()) {
      warnings.add(name + " has no transportation; taken as " + Delivery.RELIABLE);
      transportation = Delivery.RELIABLE;
    }
    String standard = Delivery.standardTransportation(transportation);
    return new Delivery(
        order(element, name), standard != null ? standard : transportation, dimensions);
  }

  private DeliveryOrder order(Element element, String name) throws FomException {
    Element order = element.child("order");
    if (order == null || element.value("order").isEmpty()) {
      warnings.add(name + " has no order; taken as Receive");
      return DeliveryOrder.RECEIVE;
    }
    DeliveryOrder type = Delivery.order(order.text());
    if (type != null) {
      return type;
    }
    throw text.error(
        order.line(),
        "order of " + name + " is \"" + order.text() + "\"; expected Receive or TimeStamp");
  }

  private static List<String> dimensions(Element element) {
    Set<String> names = new HashSet<>();
    for (Element dimension : element.rows("dimensions", "dimension")) {
      if (!dimension.text().isEmpty() && !dimension.text().equals("NA")) {
        names.add(dimension.text());
      }
    }
    // The 2000 syntax lists them in one XML attribute.
    StringTokenizer listed = new StringTokenizer(element.value("dimensions"), " ,\t\n");
    while (listed.hasMoreTokens()) {
      names.add(listed.nextToken());
      Tally.requireFew(names.size(), 0);
    }
    return new ArrayList<>(names);
  }
}
