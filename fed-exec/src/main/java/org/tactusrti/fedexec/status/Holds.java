package org.tactusrti.fedexec.status;

import static java.util.stream.Collectors.joining;

import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.tactusrti.time.TimeType;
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

  /** A barrier that is under way. */
  private record Gathering<T extends LogicalTime<T, ?>>(
      Barrier barrier, Set<String> answered, List<Sighting<T>> awaited) {}

  private final TimeType<T> timeline;
  private final List<Sighting<T>> members;
  private final List<Gathering<T>> gatherings;

  /** The earliest promise first. */
  private final List<Sighting<T>> regulators;

  Holds(TimeType<T> timeline, List<Sighting<T>> members, List<Barrier> barriers) {
    this.timeline = timeline;
    this.members = members;
    gatherings =
        barriers.stream()
            .filter(barrier -> !barrier.getScheduled())
            .map(
                barrier ->
                    new Gathering<>(
                        barrier,
                        Set.copyOf(barrier.getAnsweredList()),
                        named(members, Set.copyOf(barrier.getAwaitedList()))))
            .toList();
    regulators =
        members.stream()
            .filter(Sighting::regulating)
            .sorted(Comparator.comparing(each -> each.earliest(timeline.end(), timeline)))
            .toList();
  }

  private static <T extends LogicalTime<T, ?>> List<Sighting<T>> named(
      List<Sighting<T>> members, Set<String> names) {
    return members.stream().filter(member -> names.contains(member.name())).toList();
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
    for (Gathering<T> gathering : gatherings) {
      if (gathering.answered().contains(member.name())) {
        waits.add(atBarrier(member, gathering.barrier(), gathering.awaited()));
      }
    }
    toSend(member).ifPresent(waits::add);
    forTime(member).ifPresent(waits::add);
    return waits;
  }

  private Optional<Wait> toSend(Sighting<T> member) {
    if (!member.answer().current() || !member.said().getSlowed()) {
      return Optional.empty();
    }
    // A receiver that only has much on its way to it will have caught up in a moment.
    List<Sighting<T>> behind =
        named(members, member.slowedBy()).stream()
            .filter(other -> other.said().getBehind() || !other.answer().current())
            .toList();
    return behind.isEmpty()
        ? Optional.empty()
        : Optional.of(
            wait(
                member,
                "send " + member.said().getSent(),
                "to send",
                behind,
                holder -> "is behind with its messages"));
  }

  /** One that nobody holds back may still wait, for want of taking its own grant. */
  private Optional<Wait> forTime(Sighting<T> member) {
    String id = "time " + member.said().getGrants();
    String goal =
        member.requested() != null
            ? "for time " + member.requested()
            : member.said().getRequest() == Standing.Request.enableTimeRegulation
                ? "to regulate"
                : "to be constrained";
    List<Sighting<T>> holders = timeHolders(member);
    if (!holders.isEmpty()) {
      return Optional.of(wait(member, id, goal, holders, this::inTime));
    }
    if (member.answer().current()
        && member.said().getRequest() != Standing.Request.none
        && member.said().getCallbacksWaiting()) {
      return Optional.of(
          wait(
              member,
              id + " untaken",
              goal + ", held back by nobody, but " + member.excuse(),
              holders,
              this::inTime));
    }
    return Optional.empty();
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

  private Wait atBarrier(Sighting<T> member, Barrier barrier, List<Sighting<T>> awaited) {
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
        awaited,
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
