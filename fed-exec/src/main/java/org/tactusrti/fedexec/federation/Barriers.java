package org.tactusrti.fedexec.federation;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.function.Predicate;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Situation.Barrier;

/** Describes what every member must answer: a synchronization point, a save or a restore. */
public final class Barriers {
  private Barriers() {}

  /** A barrier at which the members that do not pass the test are awaited. */
  public static Barrier.Builder of(
      Barrier.Kind kind, String label, Collection<Member> members, Predicate<Member> hasAnswered) {
    Barrier.Builder barrier = Barrier.newBuilder().setKind(kind).setLabel(label);
    for (Member member : members) {
      if (hasAnswered.test(member)) {
        barrier.addAnswered(member.name());
      } else {
        barrier.addAwaited(member.name());
      }
    }
    return barrier;
  }

  /** Why a save or a restore bars a request. */
  public static String inProgress(Barrier barrier) {
    return "the federation is "
        + (barrier.getKind() == Barrier.Kind.SAVE ? "saving " : "restoring ")
        + Text.quote(barrier.getLabel())
        + ", and waits for "
        + barrier.getAwaitedList().stream().map(Text::quote).collect(joining(", "));
  }
}
