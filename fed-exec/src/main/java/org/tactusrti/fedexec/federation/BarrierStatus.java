package org.tactusrti.fedexec.federation;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.tactusrti.wire.Text;

/**
 * Who has answered what every member must answer: a synchronization point, a save or a restore.
 *
 * @param serial tells it from an earlier one with the same label
 * @param scheduled whether it is a save that waits for its time, and holds nobody up yet
 */
public record BarrierStatus(
    Kind kind,
    String label,
    long serial,
    boolean scheduled,
    List<String> answered,
    List<String> awaited) {
  /** What the members must answer. */
  public enum Kind {
    POINT,
    SAVE,
    RESTORE
  }

  /** A barrier at which the members that do not pass the test are awaited. */
  public static BarrierStatus of(
      Kind kind,
      String label,
      long serial,
      boolean scheduled,
      Collection<Member> members,
      Predicate<Member> hasAnswered) {
    List<String> answered = new ArrayList<>();
    List<String> awaited = new ArrayList<>();
    for (Member member : members) {
      (hasAnswered.test(member) ? answered : awaited).add(member.name);
    }
    return new BarrierStatus(kind, label, serial, scheduled, answered, awaited);
  }

  /** Says why this save or restore bars a request. */
  public String inProgress() {
    return "the federation is "
        + (kind == Kind.SAVE ? "saving " : "restoring ")
        + Text.quote(label)
        + ", and waits for "
        + awaited.stream().map(Text::quote).collect(joining(", "));
  }
}
