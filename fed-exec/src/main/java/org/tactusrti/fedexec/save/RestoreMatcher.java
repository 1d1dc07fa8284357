package org.tactusrti.fedexec.save;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.SavedFederate;

/** Decides which member becomes which saved federate. */
public final class RestoreMatcher {
  private RestoreMatcher() {}

  /**
   * Matches by type: first those of the same name, then the rest in the order of their joining.
   *
   * @return by each member's handle, the saved federate that it becomes
   * @throws IOException unless there are as many of each type as there were
   */
  public static Map<Integer, SavedFederate> match(
      Collection<Member> members, List<SavedFederate> saved) throws IOException {
    Map<String, Long> had = count(saved.stream().map(SavedFederate::getType));
    Map<String, Long> has = count(members.stream().map(member -> member.type));
    if (!had.equals(has)) {
      throw new IOException(
          "it was saved by " + describe(had) + ", but " + describe(has) + " have joined");
    }
    Map<Integer, SavedFederate> matches = new HashMap<>();
    List<SavedFederate> free = new ArrayList<>(saved);
    for (boolean byName : List.of(true, false)) {
      for (Member member : members) {
        for (int i = 0; i < free.size() && !matches.containsKey(member.handle); i++) {
          if (free.get(i).getType().equals(member.type)
              && (!byName || free.get(i).getName().equals(member.name))) {
            matches.put(member.handle, free.remove(i));
          }
        }
      }
    }
    return matches;
  }

  private static Map<String, Long> count(Stream<String> types) {
    return types.collect(Collectors.groupingBy(type -> type, TreeMap::new, Collectors.counting()));
  }

  private static String describe(Map<String, Long> census) {
    return census.entrySet().stream()
        .map(type -> type.getValue() + " of type " + Text.quote(type.getKey()))
        .collect(joining(", "));
  }
}
