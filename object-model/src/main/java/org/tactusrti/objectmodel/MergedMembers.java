package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.ClassDefinition.Member;

/**
 * The attributes or the parameters in the course of a merge, each at the class that declares it.
 */
final class MergedMembers {
  private final List<Entry> byHandle;
  private final Map<Key, Entry> byName;

  /** The same entries, sorted. Few merges need this, so it is null until one does. */
  private @Nullable NavigableMap<Key, Entry> sorted;

  record Entry(int handle, String className, Member member, FomModule source) {}

  /** Keys sort so that members of one name in the classes below one class are neighbours. */
  private record Key(String member, String className) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      int order = member.compareTo(other.member);
      return order != 0 ? order : className.compareTo(other.className);
    }

    // A record's own equals and hashCode take milliseconds to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && member.equals(that.member)
          && className.equals(that.className);
    }

    @Override
    public int hashCode() {
      return 31 * member.hashCode() + className.hashCode();
    }
  }

  MergedMembers() {
    byHandle = new ArrayList<>();
    byName = new HashMap<>();
  }

  MergedMembers(MergedMembers original) {
    byHandle = new ArrayList<>(original.byHandle);
    byName = new HashMap<>(original.byName);
    sorted = original.sorted == null ? null : new TreeMap<>(original.sorted);
  }

  @Nullable Entry declaredAt(String className, String member) {
    return byName.get(new Key(member, className));
  }

  /** The members of that name in classes whose names begin with this one's and a dot. */
  Collection<Entry> namesakesUnder(String className, String member) {
    if (sorted == null) {
      sorted = new TreeMap<>(byName);
    }
    // The slash is the character after the dot.
    return sorted
        .subMap(new Key(member, className + '.'), new Key(member, className + '/'))
        .values();
  }

  /** Gives the member the next handle. */
  void add(String className, Member member, FomModule source) {
    Entry added = new Entry(byHandle.size() + 1, className, member, source);
    byHandle.add(added);
    put(added);
  }

  /** Gives the member the handle of {@code replaced}. */
  void replace(Entry replaced, String className, Member member, FomModule source) {
    Entry added = new Entry(replaced.handle, className, member, source);
    byHandle.set(replaced.handle - 1, added);
    Key old = new Key(member.name(), replaced.className);
    byName.remove(old);
    if (sorted != null) {
      sorted.remove(old);
    }
    put(added);
  }

  private void put(Entry entry) {
    Key key = new Key(entry.member.name(), entry.className);
    byName.put(key, entry);
    if (sorted != null) {
      sorted.put(key, entry);
    }
  }

  /** In the order of their handles. */
  List<Entry> entries() {
    return byHandle;
  }
}
