package org.tactusrti.fedexec.object;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Names;
import org.tactusrti.wire.proto.Refusal;

/** Who has reserved which object instance name, and which names objects bear. */
public final class InstanceNames {
  /** A reservation's entry and string, without the characters. */
  private static final int NAME_BYTES = 128;

  private static final class Reservation extends IntrusiveList.Element<Reservation> {
    final String name;
    final Member member;

    Reservation(String name, Member member) {
      this.name = name;
      this.member = member;
    }
  }

  private final Map<String, Reservation> reserved = new HashMap<>();
  private final Map<Integer, IntrusiveList<Reservation>> byMember = new HashMap<>();
  private final Map<String, ObjectInstance> borne = new HashMap<>();
  private long weight;

  /** An estimate of the memory that the reservations take. */
  public long weight() {
    return weight;
  }

  private static long weigh(String name) {
    return NAME_BYTES + 2L * name.length();
  }

  /**
   * A name that an object still bears can be reserved (6.4). The answer says which those are, so
   * that an LRC can register under any other without asking.
   *
   * @return the reply to a request that waits for one; any other is answered by callbacks
   */
  public Frame.@Nullable Builder reserve(Member member, Names request) {
    Names.Builder answer = Names.newBuilder().setMultiple(request.getMultiple());
    for (String name : request.getNamesList()) {
      if (!(request.getAtOnce() && isBorneByAnother(name, member)) && !reserved.containsKey(name)) {
        add(new Reservation(name, member));
        answer.addNames(name);
        if (isBorneByAnother(name, member)) {
          answer.addBorne(name);
        }
      } else {
        answer.addRefused(name);
      }
    }
    if (request.getAtOnce()) {
      return reply(member, answer);
    }
    if (answer.getNamesCount() > 0) {
      member.send(Frame.newBuilder().setNamesReserved(answer.clone().clearRefused()));
    }
    if (answer.getRefusedCount() > 0) {
      member.send(Frame.newBuilder().setNamesReserved(answer.clearNames().clearBorne()));
    }
    return null;
  }

  private Frame.Builder reply(Member member, Names.Builder answer) {
    for (String name : answer.getRefusedList()) {
      if (!isReservedBy(name, member) || isBorneByAnother(name, member)) {
        return borne.containsKey(name)
            ? Frames.refusal(
                Refusal.Reason.NAME_IN_USE,
                "an object named " + Text.quote(name) + " already exists")
            : Frames.refusal(
                Refusal.Reason.OTHER,
                "another federate has reserved the name "
                    + Text.quote(name)
                    + "; choose another, or have it released");
      }
    }
    return Frame.newBuilder().setNamesReserved(answer.clearRefused());
  }

  private boolean isBorneByAnother(String name, Member member) {
    ObjectInstance bearer = borne.get(name);
    return bearer != null && !bearer.isRegisteredBy(member);
  }

  public void release(Member member, Names request) {
    for (String name : request.getNamesList()) {
      if (isReservedBy(name, member)) {
        remove(name);
      }
    }
  }

  private void add(Reservation reservation) {
    reserved.put(reservation.name, reservation);
    reservationsOf(reservation.member).add(reservation);
    weight += weigh(reservation.name);
  }

  private void remove(String name) {
    Reservation reservation = requireNonNull(reserved.remove(name));
    reservationsOf(reservation.member).remove(reservation);
    weight -= weigh(name);
  }

  private IntrusiveList<Reservation> reservationsOf(Member member) {
    return byMember.computeIfAbsent(member.handle(), first -> new IntrusiveList<>());
  }

  /** Refuses a name that an object bears. */
  public Frame.Builder check(String name) {
    return borne.containsKey(name)
        ? Frames.refusal(Refusal.Reason.NAME_IN_USE, name)
        : Frames.done();
  }

  public boolean isReservedBy(String name, Member member) {
    Reservation reservation = reserved.get(name);
    return reservation != null && reservation.member.equals(member);
  }

  public List<String> reservedBy(Member member) {
    return reservationsOf(member).toList().stream().map(each -> each.name).sorted().toList();
  }

  public void left(Member member) {
    reservationsOf(member).toList().forEach(reservation -> remove(reservation.name));
    byMember.remove(member.handle());
  }

  void borneBy(ObjectInstance instance) {
    borne.put(instance.name, instance);
  }

  void freedBy(ObjectInstance instance) {
    borne.remove(instance.name, instance);
  }
}
