package org.tactusrti.fedexec.federation;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The open synchronization points, and who has yet to achieve each. */
public final class SyncPoints {
  /** What a point takes in memory without its label and tag, and what each participant adds. */
  private static final int POINT_BYTES = 688;

  private static final int PARTICIPANT_BYTES = 152;

  /** The most that an announcement takes while it waits to be written. Long tags are shared. */
  private static final int ANNOUNCEMENT_BYTES = 1200;

  /** How a registration ended. */
  public enum Outcome {
    REGISTERED,
    LABEL_IN_USE,
    MEMBER_NOT_JOINED
  }

  /** Takes what the members are told. */
  public interface Listener {
    void pointRegistered(Member registrar, String label, Outcome outcome);

    void announcePoint(Member member, String label, ByteString tag);

    void pointReached(Collection<Member> participants, String label, Collection<Integer> failed);
  }

  /** An open point, with the handles of its members. */
  public record OpenPoint(
      String label,
      ByteString tag,
      boolean forAll,
      List<Integer> participants,
      List<Integer> awaited,
      List<Integer> failed) {}

  private final class Point {
    final String label;
    final ByteString tag;

    /** A point for the whole federation takes in those who join while it is open. */
    final boolean forAll;

    final long serial = ++serials;

    final Set<Member> participants = new LinkedHashSet<>();
    final Set<Member> awaited = new HashSet<>();
    final Set<Integer> failed = new TreeSet<>();

    Point(String label, ByteString tag, boolean forAll) {
      this.label = label;
      this.tag = tag;
      this.forAll = forAll;
    }

    long weight() {
      return POINT_BYTES + 2L * label.length() + tag.size();
    }

    /** Says whether the member is a new participant. */
    boolean include(Member member) {
      pointsOf(member).add(this);
      return participants.add(member);
    }

    void announceTo(Member member) {
      if (include(member)) {
        awaited.add(member);
        listener.announcePoint(member, label, tag);
      }
    }
  }

  private final Members members;
  private final Listener listener;
  private long serials;
  private long weight;
  private final Map<String, Point> open = new LinkedHashMap<>();

  /** Those of the open points that a joiner takes part in, and those that each member does. */
  private final Set<Point> openToAll = new LinkedHashSet<>();

  private final Map<Integer, Set<Point>> byMember = new HashMap<>();

  public SyncPoints(Members members, Listener listener) {
    this.listener = listener;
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

  /** Opens a point for these members, or for all if there are none. */
  public void register(Member registrar, String label, ByteString tag, List<Integer> participants) {
    Outcome outcome = Outcome.REGISTERED;
    List<Member> chosen = new ArrayList<>();
    for (int handle : participants) {
      Member member = members.find(handle);
      if (member == null) {
        outcome = Outcome.MEMBER_NOT_JOINED;
      } else {
        chosen.add(member);
      }
    }
    if (open.containsKey(label)) {
      outcome = Outcome.LABEL_IN_USE;
    }
    listener.pointRegistered(registrar, label, outcome);
    if (outcome == Outcome.REGISTERED) {
      Point point = new Point(label, tag, participants.isEmpty());
      add(point);
      for (Member member : point.forAll ? members.all() : chosen) {
        point.announceTo(member);
      }
    }
  }

  public void achieve(Member member, String label, boolean failed) {
    Point point = open.get(label);
    if (point != null && point.awaited.remove(member)) {
      if (failed) {
        point.failed.add(member.handle);
      }
      finishIfReached(point);
    }
  }

  public void joined(Member member) {
    for (Point point : openToAll) {
      point.announceTo(member);
    }
  }

  public void left(Member member) {
    for (Point point : pointsOf(member)) {
      point.participants.remove(member);
      point.awaited.remove(member);
      point.failed.remove(member.handle);
      finishIfReached(point);
    }
    byMember.remove(member.handle);
  }

  public List<BarrierStatus> barriers() {
    return open.values().stream()
        .map(
            point ->
                BarrierStatus.of(
                    BarrierStatus.Kind.POINT,
                    point.label,
                    point.serial,
                    false,
                    point.participants,
                    member -> !point.awaited.contains(member)))
        .toList();
  }

  public List<OpenPoint> describe() {
    return open.values().stream()
        .map(
            point ->
                new OpenPoint(
                    point.label,
                    point.tag,
                    point.forAll,
                    point.participants.stream().map(member -> member.handle).toList(),
                    point.participants.stream()
                        .filter(point.awaited::contains)
                        .map(member -> member.handle)
                        .toList(),
                    List.copyOf(point.failed)))
        .toList();
  }

  /** Opens a point as it was described, and tells nobody. */
  public void restore(OpenPoint saved) {
    Point point = new Point(saved.label(), saved.tag(), saved.forAll());
    saved.participants().forEach(member -> point.include(members.get(member)));
    saved.awaited().forEach(member -> point.awaited.add(members.get(member)));
    point.failed.addAll(saved.failed());
    add(point);
  }

  private void add(Point point) {
    open.put(point.label, point);
    weight += point.weight();
    if (point.forAll) {
      openToAll.add(point);
    }
  }

  private Set<Point> pointsOf(Member member) {
    return byMember.computeIfAbsent(member.handle, first -> new LinkedHashSet<>());
  }

  private void finishIfReached(Point point) {
    if (point.awaited.isEmpty()) {
      open.remove(point.label);
      openToAll.remove(point);
      point.participants.forEach(member -> pointsOf(member).remove(point));
      weight -= point.weight();
      listener.pointReached(point.participants, point.label, point.failed);
    }
  }
}
