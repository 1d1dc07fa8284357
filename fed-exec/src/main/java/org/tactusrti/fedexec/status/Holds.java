package org.tactusrti.fedexec.status;

import static java.util.stream.Collectors.joining;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tactusrti.time.Timeline;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Situation.Barrier;
import org.tactusrti.wire.proto.Situation.Wait;
import org.tactusrti.wire.proto.Standing;

/**
 * Works out who holds each member back, and says it in a sentence. Messages in transit are not
 * seen.
 */
final class Holds<T extends LogicalTime<T, ?>> {
  private static final int MOST_NAMED = 5;

  private final Timeline<T> timeline;
  private final List<Sighting<T>> members;
  private final List<Barrier> barriers;

  /** The earliest promise first. */
  private final List<Sighting<T>> regulators;

  Holds(Timeline<T> timeline, List<Sighting<T>> members, List<Barrier> barriers) {
    this.timeline = timeline;
    this.members = members;
    this.barriers = barriers;
    regulators =
        members.stream()
            .filter(Sighting::regulating)
            .sorted(Comparator.comparing(each -> each.earliest(timeline.end(), timeline)))
            .toList();
  }

  private Bound<T> promise(Sighting<T> regulator) {
    return regulator.earliest(timeline.end(), timeline);
  }

  /**
   * The least promise holds all others; its own maker is held by what they may send once it has
   * woken them.
   */
  Optional<Bound<T>> galt(Sighting<T> member) {
    if (regulators.isEmpty() || !regulators.get(0).member().equals(member.member())) {
      return regulators.stream().findFirst().map(this::promise);
    }
    return regulators.stream()
        .skip(1)
        .map(other -> other.earliest(promise(member), timeline))
        .min(Comparator.naturalOrder());
  }

  List<Wait> of(Sighting<T> member) {
    List<Wait> waits = new ArrayList<>();
    for (Barrier barrier : barriers) {
      if (!barrier.getScheduled() && barrier.getAnsweredList().contains(member.name())) {
        waits.add(atBarrier(member, barrier));
      }
    }
    if (member.answer().current() && member.said().getSlowed()) {
      List<Sighting<T>> behind =
          members.stream()
              .filter(other -> other.said().getBehind() || !other.answer().current())
              .toList();
      if (!behind.isEmpty()) {
        waits.add(
            wait(
                member,
                "send " + member.said().getSent(),
                "to send",
                behind,
                holder -> "is behind with its messages"));
      }
    }
    List<Sighting<T>> holders = timeHolders(member);
    if (!holders.isEmpty()) {
      String goal =
          member.requested() != null
              ? "for time " + member.requested()
              : member.said().getRequest() == Standing.Request.enableTimeRegulation
                  ? "to regulate"
                  : "to be constrained";
      waits.add(wait(member, "time " + member.said().getGrants(), goal, holders, this::inTime));
    }
    return waits;
  }

  List<Sighting<T>> timeHolders(Sighting<T> member) {
    if (member.request() == null) {
      return List.of();
    }
    Bound<T> need =
        member.request().wakeable()
            ? member.request().need(timeline.end())
            : member.request().goal();
    return regulators.stream()
        .takeWhile(other -> !promise(other).reaches(need))
        .filter(other -> !other.member().equals(member.member()))
        .toList();
  }

  private String inTime(Sighting<T> holder) {
    if (holder.promise() == null) {
      return "regulates";
    }
    String where =
        "is at time "
            + holder.time()
            + " with lookahead "
            + holder.promise().lookahead().interval();
    return where
        + (!holder.answer().current()
            ? " as last heard"
            : holder.requested() == null
                ? " and has not asked to advance"
                : " and has asked for " + holder.requested());
  }

  private Wait atBarrier(Sighting<T> member, Barrier barrier) {
    String what =
        switch (barrier.getKind()) {
          case SAVE -> "for the save ";
          case RESTORE -> "for the restore of ";
          default -> "at the synchronization point ";
        };
    return wait(
        member,
        barrier.getKind() + " " + barrier.getSerial(),
        what + Text.quote(barrier.getLabel()),
        members.stream().filter(other -> barrier.getAwaitedList().contains(other.name())).toList(),
        holder ->
            barrier.getKind() == Barrier.Kind.POINT
                ? "has not achieved it"
                : "has not completed it");
  }

  /** The first holder is explained, and the rest are named. */
  private Wait wait(
      Sighting<T> member,
      String id,
      String what,
      List<Sighting<T>> holders,
      Function<Sighting<T>, String> why) {
    StringBuilder sentence = new StringBuilder(member.quoted() + " waits " + what);
    if (!holders.isEmpty()) {
      Sighting<T> first = holders.get(0);
      sentence
          .append(", held back by ")
          .append(first.quoted())
          .append(", which ")
          .append(why.apply(first))
          .append(first.excuse().isEmpty() ? "" : ", and " + first.excuse());
    }
    if (holders.size() > 1) {
      sentence
          .append("; also by ")
          .append(
              holders.stream()
                  .skip(1)
                  .limit(MOST_NAMED)
                  .map(Sighting::quoted)
                  .collect(joining(", ")));
    }
    if (holders.size() > MOST_NAMED + 1) {
      sentence.append(" and ").append(holders.size() - MOST_NAMED - 1).append(" more");
    }
    return Wait.newBuilder()
        .setId(member.member().handle() + " " + id)
        .addAllHolders(holders.stream().map(Sighting::name).toList())
        .setSentence(sentence + ".")
        .build();
  }
}
