package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The attributes or parameters available at one class, inherited ones first. */
final class Members<M> {
  private final @Nullable Members<M> inherited;
  private final Table<M> modelWide;
  private final int classHandle;
  private final Map<String, M> declared;
  private final List<M> all;

  /** All the attributes or all the parameters of a model. */
  static final class Table<M> {
    private final List<M> byHandle = new ArrayList<>();
    private final int[] declaringClass;
    private final Map<Integer, Map<String, M>> byClass = new HashMap<>();

    Table(int size) {
      declaringClass = new int[size + 1];
    }

    /** To be called in the order of handles. */
    void add(int classHandle, String name, M member) {
      byHandle.add(member);
      declaringClass[byHandle.size()] = classHandle;
      byClass.computeIfAbsent(classHandle, handle -> new LinkedHashMap<>()).put(name, member);
    }

    @Nullable M get(int handle) {
      return handle > 0 && handle <= byHandle.size() ? byHandle.get(handle - 1) : null;
    }
  }

  Members(@Nullable Members<M> inherited, MergedClasses.Entry entry, Table<M> modelWide) {
    this.inherited = inherited;
    this.modelWide = modelWide;
    classHandle = entry.handle();
    declared = modelWide.byClass.getOrDefault(classHandle, Collections.emptyMap());
    List<M> members = new ArrayList<>();
    if (inherited != null) {
      members.addAll(inherited.all);
    }
    members.addAll(declared.values());
    all = List.copyOf(members);
  }

  List<M> all() {
    return all;
  }

  @Nullable M get(int handle) {
    M member = modelWide.get(handle);
    for (Members<M> level = this; member != null && level != null; level = level.inherited) {
      if (level.classHandle == modelWide.declaringClass[handle]) {
        return member;
      }
    }
    return null;
  }

  @Nullable M get(String name) {
    M member = declared.get(name);
    return member == null && inherited != null ? inherited.get(name) : member;
  }
}
