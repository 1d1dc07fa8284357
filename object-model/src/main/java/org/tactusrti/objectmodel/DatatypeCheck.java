package org.tactusrti.objectmodel;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds datatypes that modules disagree on or leave undefined. An RTI never decodes a value. */
final class DatatypeCheck {
  private record Statement(String value, String module) {}

  private DatatypeCheck() {}

  /** The MIM comes first in {@code modules}. */
  static void addWarnings(List<FomModule> modules, Warnings warnings) {
    Set<String> predefined = new HashSet<>(remarks(FomModule.standardMim()).datatypes().keySet());
    List<FomModule> parsed = modules.stream().filter(module -> module.remarks() != null).toList();

    Map<String, Statement> datatypes = new HashMap<>();
    Map<String, Statement> members = new HashMap<>();
    for (FomModule module : parsed) {
      for (Map.Entry<String, String> datatype : remarks(module).datatypes().entrySet()) {
        Statement first = first(datatypes, datatype, module);
        if (!first.value.equals(datatype.getValue()) && !predefined.contains(datatype.getKey())) {
          warnings.add(
              "%s: datatype %s differs from its definition in %s"
                  .formatted(module.name(), datatype.getKey(), first.module));
        }
      }
      for (Map.Entry<String, String> member : remarks(module).memberDatatypes().entrySet()) {
        Statement first = first(members, member, module);
        if (!first.value.equals(member.getValue()) && !givesWay(member.getKey())) {
          warnings.add(
              "%s: %s has datatype %s, but %s in %s"
                  .formatted(
                      module.name(),
                      member.getKey(),
                      member.getValue(),
                      first.value,
                      first.module));
        }
      }
    }
    // A decoded module may have defined any datatype, so with one present none is known missing.
    if (parsed.size() == modules.size()) {
      predefined.addAll(datatypes.keySet());
      parsed.forEach(module -> addUndefined(module, predefined, warnings));
    }
  }

  /** Whether a member is the standard MIM's, so that a module's copy of it does not count. */
  private static boolean givesWay(String member) {
    return remarks(FomModule.standardMim()).memberDatatypes().containsKey(member);
  }

  private static void addUndefined(FomModule module, Set<String> defined, Warnings warnings) {
    for (Map.Entry<String, String> use : remarks(module).datatypeUses().entrySet()) {
      if (!warnings.isFull() && !defined.contains(use.getKey())) {
        warnings.add(
            "%s: no module defines datatype %s, used by %s"
                .formatted(module.name(), use.getKey(), use.getValue()));
      }
    }
  }

  private static Statement first(
      Map<String, Statement> seen, Map.Entry<String, String> entry, FomModule module) {
    return seen.computeIfAbsent(
        entry.getKey(), name -> new Statement(entry.getValue(), module.name()));
  }

  private static Remarks remarks(FomModule parsed) {
    return requireNonNull(parsed.remarks());
  }
}
