package org.tactusrti.objectmodel;

import java.util.List;
import org.tactusrti.objectmodel.ClassDefinition.Member;
import org.tactusrti.objectmodel.text.FomLimits;

/**
 * Holds modules to the {@link FomLimits}. A short input can stand for a large model, by sharing a
 * long name or a list of dimensions, so a reader counts each entry as it makes it.
 */
final class Tally {
  private static final String SCOPE = "an object model";
  private static final int QUOTED_CHARACTERS = 40;

  private int modules;
  private int entries;
  private long characters;

  /** Never leaves the package: each way in turns it into the standard's exception for the case. */
  static final class Excess extends RuntimeException {
    Excess(int limit, String what, String scope) {
      super(FomLimits.excess(limit, what, scope));
    }
  }

  Tally() {}

  Tally(Tally original) {
    modules = original.modules;
    entries = original.entries;
    characters = original.characters;
  }

  static String requireShort(String name) {
    if (name.length() > FomLimits.NAME_CHARACTERS) {
      throw new Excess(
          FomLimits.NAME_CHARACTERS,
          "characters in \"" + name.substring(0, QUOTED_CHARACTERS) + "...\"",
          "a name or number");
    }
    return name;
  }

  /** For a list that is still being gathered. */
  static void requireFew(int entries, long characters) {
    if (characters > FomLimits.ALL_NAME_CHARACTERS) {
      throw new Excess(FomLimits.ALL_NAME_CHARACTERS, "characters of qualified names", SCOPE);
    }
    if (entries > FomLimits.ENTRIES) {
      throw new Excess(
          FomLimits.ENTRIES, "classes, members, uses of dimensions and table rows", SCOPE);
    }
  }

  void addModule(Tables tables) {
    if (++modules > FomLimits.MODULES) {
      throw new Excess(FomLimits.MODULES, "modules", SCOPE);
    }
    for (List<ClassDefinition> tree :
        List.of(tables.objectClasses(), tables.interactionClasses())) {
      for (ClassDefinition definition : tree) {
        addClass(definition);
        definition.members().forEach(member -> addMember(definition.name(), member));
      }
    }
    tables.dimensions().forEach(row -> addRow(row.name()));
    tables.transportations().forEach(row -> addRow(row.name()));
    tables.updateRates().forEach(row -> addRow(row.name()));
  }

  /** Without its members. */
  void addClass(ClassDefinition definition) {
    if (occurrences('.', definition.name()) >= FomLimits.CLASS_DEPTH) {
      throw new Excess(FomLimits.CLASS_DEPTH, "levels of classes", SCOPE);
    }
    addRow(definition.name());
    addDelivery(definition.delivery());
  }

  Member addMember(String className, Member member) {
    characters += className.length();
    addRow(member.name());
    addDelivery(member.delivery());
    return member;
  }

  String addRow(String name) {
    entries++;
    addName(name);
    return name;
  }

  private void addDelivery(Delivery delivery) {
    addName(delivery.transportation());
    delivery.dimensions().forEach(this::addRow);
  }

  private void addName(String name) {
    characters += requireShort(name).length();
    // Generated XML spends up to five characters on each of these.
    characters += 4L * (occurrences('&', name) + occurrences('<', name) + occurrences('>', name));
    requireFew(entries, characters);
  }

  private static int occurrences(char c, String text) {
    int count = 0;
    for (int at = text.indexOf(c); at >= 0; at = text.indexOf(c, at + 1)) {
      count++;
    }
    return count;
  }
}
