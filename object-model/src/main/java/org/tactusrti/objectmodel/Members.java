package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.ClassDefinition.Member;

/** The attributes or parameters available at one class, inherited ones first. */
final class Members<M> {
  private final @Nullable Members<M> inherited;
  private final M[] modelWide;
  private final BitSet available = new BitSet();
  private final Map<String, M> declared = new HashMap<>();
  private final List<M> all;

  /** {@code modelWide} is indexed by handle, shared by all classes, and has this class's filled. */
  Members(@Nullable Members<M> inherited, MergedClasses.Entry entry, M[] modelWide) {
    this.inherited = inherited;
    this.modelWide = modelWide;
    List<M> members = new ArrayList<>();
    if (inherited != null) {
      members.addAll(inherited.all);
      available.or(inherited.available);
    }
    int handle = entry.firstMember();
    for (Member member : entry.definition().members()) {
      members.add(modelWide[handle]);
      declared.put(member.name(), modelWide[handle]);
      available.set(handle++);
    }
    all = List.copyOf(members);
  }

  List<M> all() {
    return all;
  }

  @Nullable M get(int handle) {
    return handle > 0 && available.get(handle) ? modelWide[handle] : null;
  }

  @Nullable M get(String name) {
    M member = declared.get(name);
    return member == null && inherited != null ? inherited.get(name) : member;
  }
}
