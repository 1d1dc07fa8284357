package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.ClassDefinition.Member;

/**
 * The attributes or the parameters in the course of a merge, each at the class that declares it.
 */
final class MergedMembers {
  private final List<Entry> byHandle;
  private final NavigableMap<Key, Entry> byName;

  record Entry(int handle, String className, Member member, FomModule source) {}

  /** Sorted so that the namesakes in the classes below one class are neighbours. */
  private record Key(String member, String className) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int order = member.compareTo(other.member);
      return order != 0 ? order : className.compareTo(other.className);
    }
  }

  MergedMembers() {
    byHandle = new ArrayList<>();
    byName = new TreeMap<>();
  }

  MergedMembers(MergedMembers original) {
    byHandle = new ArrayList<>(original.byHandle);
    byName = new TreeMap<>(original.byName);
  }

  @Nullable Entry declaredAt(String className, String member) {
    return byName.get(new Key(member, className));
  }

  /** The members of that name in classes whose names begin with this one's and a dot. */
  Collection<Entry> namesakesUnder(String className, String member) {
    // The slash is the character after the dot.
    return byName
        .subMap(new Key(member, className + '.'), new Key(member, className + '/'))
        .values();
  }

  /** Gives the member the next handle. */
  void add(String className, Member member, FomModule source) {
    Entry added = new Entry(byHandle.size() + 1, className, member, source);
    byHandle.add(added);
    byName.put(new Key(member.name(), className), added);
  }

  /** Gives the member the handle of {@code replaced}. */
  void replace(Entry replaced, String className, Member member, FomModule source) {
    Entry added = new Entry(replaced.handle, className, member, source);
    byHandle.set(replaced.handle - 1, added);
    byName.remove(new Key(member.name(), replaced.className));
    byName.put(new Key(member.name(), className), added);
  }

  /** In the order of their handles. */
  List<Entry> entries() {
    return Collections.unmodifiableList(byHandle);
  }
}
