package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the classes of one tree by handle, and by each spelling that federates use. */
final class ClassIndex<C> {
  private final ClassKind hierarchy;
  private final List<C> classes = new ArrayList<>();
  private final Map<String, C> byName = new HashMap<>();
  private final Map<String, C> byLeaf = new HashMap<>();
  private final Set<String> sharedLeaves = new HashSet<>();

  ClassIndex(ClassKind hierarchy) {
    this.hierarchy = hierarchy;
  }

  /** To be called in the order of handles. */
  void add(ClassDefinition definition, C added) {
    classes.add(added);
    byName.put(definition.name(), added);
    if (byLeaf.put(definition.leafName(), added) != null) {
      sharedLeaves.add(definition.leafName());
    }
  }

  @Nullable C parentOf(ClassDefinition definition) {
    return byName.get(definition.parentName());
  }

  List<C> all() {
    return Collections.unmodifiableList(classes);
  }

  @Nullable C get(int handle) {
    return handle > 0 && handle <= classes.size() ? classes.get(handle - 1) : null;
  }

  @Nullable C get(String name) {
    C found = byName.get(name);
    if (found == null) {
      found = byName.get(hierarchy.root + "." + name);
    }
    if (found != null) {
      return found;
    }
    int dot = name.indexOf('.');
    String first = dot < 0 ? name : name.substring(0, dot);
    if (first.equalsIgnoreCase(hierarchy.hla13Root)) {
      return byName.get(hierarchy.root + name.substring(first.length()));
    }
    return sharedLeaves.contains(name) ? null : byLeaf.get(name);
  }
}
