package org.tactusrti.fedexec.federation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Achieved;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.PointRegistration;
import org.tactusrti.wire.proto.SavedPoint;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.SyncPoint;

/** The open synchronization points, and who has yet to achieve each. */
public final class SyncPoints {
  /** What a point takes in memory without its label and tag, and what each participant adds. */
  private static final int POINT_BYTES = 688;

  private static final int PARTICIPANT_BYTES = 152;

  /** The most that an announcement takes while it waits to be written. Long tags are shared. */
  private static final int ANNOUNCEMENT_BYTES = 1200;

  private final class Point {
    final SyncPoint announcement;

    /** A point for the whole federation takes in those who join while it is open. */
    final boolean forAll;

    final long serial = ++serials;

    final Set<Member> participants = new LinkedHashSet<>();
    final Set<Member> awaited = new HashSet<>();
    final Set<Integer> failed = new TreeSet<>();

    Point(SyncPoint announcement, boolean forAll) {
      this.announcement = announcement;
      this.forAll = forAll;
    }

    long weight() {
      return POINT_BYTES + 2L * announcement.getLabel().length() + announcement.getTag().size();
    }

    /** Says whether the member is a new participant. */
    boolean include(Member member) {
      pointsOf(member).add(this);
      return participants.add(member);
    }

    void announceTo(Member member) {
      if (include(member)) {
        awaited.add(member);
        member.send(Frame.newBuilder().setAnnouncePoint(announcement));
      }
    }
  }

  private final Members members;
  private long serials;
  private long weight;
  private final Map<String, Point> open = new LinkedHashMap<>();

  /** Those of the open points that a joiner takes part in, and those that each member does. */
  private final Set<Point> openToAll = new LinkedHashSet<>();

  private final Map<Integer, Set<Point>> byMember = new HashMap<>();

  public SyncPoints(Members members) {
    this.members = members;
  }

  /** An estimate of the memory that the open points take, if every member takes part in each. */
  public long weight() {
    return open.isEmpty()
        ? 0
        : weight + (long) PARTICIPANT_BYTES * open.size() * members.all().size();
  }

  /** The most that a joiner would add to that, with its announcements. */
  public long weightForJoiner() {
    return Math.min(weight, (long) ANNOUNCEMENT_BYTES * open.size())
        + (long) PARTICIPANT_BYTES * open.size();
  }

  public void register(Member registrar, SyncPoint registration) {
    String label = registration.getLabel();
    PointRegistration.Outcome outcome = PointRegistration.Outcome.REGISTERED;
    if (open.containsKey(label)) {
      outcome = PointRegistration.Outcome.LABEL_IN_USE;
    } else if (registration.getMembersList().stream()
        .anyMatch(handle -> members.find(handle) == null)) {
      outcome = PointRegistration.Outcome.MEMBER_NOT_JOINED;
    }
    registrar.send(
        Frame.newBuilder()
            .setPointRegistration(
                PointRegistration.newBuilder().setLabel(label).setOutcome(outcome)));
    if (outcome == PointRegistration.Outcome.REGISTERED) {
      Point point =
          new Point(
              registration.toBuilder().clearMembers().build(), registration.getMembersCount() == 0);
      add(point);
      if (point.forAll) {
        members.all().forEach(point::announceTo);
      } else {
        registration.getMembersList().forEach(handle -> point.announceTo(members.get(handle)));
      }
    }
  }

  public void achieve(Member member, Achieved achieved) {
    Point point = open.get(achieved.getLabel());
    if (point != null && point.awaited.remove(member)) {
      if (achieved.getFailed()) {
        point.failed.add(member.handle());
      }
      finishIfReached(point);
    }
  }

  public void joined(Member member) {
    openToAll.forEach(point -> point.announceTo(member));
  }

  public void left(Member member) {
    for (Point point : pointsOf(member)) {
      point.participants.remove(member);
      point.awaited.remove(member);
      point.failed.remove(member.handle());
      finishIfReached(point);
    }
    byMember.remove(member.handle());
  }

  public List<Situation.Barrier> barriers() {
    return open.values().stream()
        .map(
            point ->
                Barriers.of(
                        Situation.Barrier.Kind.POINT,
                        point.announcement.getLabel(),
                        point.participants,
                        member -> !point.awaited.contains(member))
                    .setSerial(point.serial)
                    .build())
        .toList();
  }

  /** The open points, as a save holds them. */
  public List<SavedPoint> describe() {
    return open.values().stream()
        .map(
            point ->
                SavedPoint.newBuilder()
                    .setAnnouncement(point.announcement)
                    .setForAll(point.forAll)
                    .addAllParticipants(point.participants.stream().map(Member::handle).toList())
                    .addAllAwaited(
                        point.participants.stream()
                            .filter(point.awaited::contains)
                            .map(Member::handle)
                            .toList())
                    .addAllFailed(point.failed)
                    .build())
        .toList();
  }

  public void restore(SavedPoint saved) {
    Point point = new Point(saved.getAnnouncement(), saved.getForAll());
    saved.getParticipantsList().forEach(member -> point.include(members.get(member)));
    saved.getAwaitedList().forEach(member -> point.awaited.add(members.get(member)));
    point.failed.addAll(saved.getFailedList());
    add(point);
  }

  private void add(Point point) {
    open.put(point.announcement.getLabel(), point);
    weight += point.weight();
    if (point.forAll) {
      openToAll.add(point);
    }
  }

  private Set<Point> pointsOf(Member member) {
    return byMember.computeIfAbsent(member.handle(), first -> new LinkedHashSet<>());
  }

  private void finishIfReached(Point point) {
    if (point.awaited.isEmpty()) {
      String label = point.announcement.getLabel();
      open.remove(label);
      openToAll.remove(point);
      point.participants.forEach(member -> pointsOf(member).remove(point));
      weight -= point.weight();
      Packet reached =
          Packet.of(
              Frame.newBuilder()
                  .setPointReached(
                      SyncPoint.newBuilder().setLabel(label).addAllMembers(point.failed)));
      point.participants.forEach(member -> member.link().send(reached));
    }
  }
}
