package org.tactusrti.fedexec.object;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.RequestRefused;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.routing.scope.Instances;
import org.tactusrti.routing.scope.ObjectInstance;
import org.tactusrti.wire.Text;

/** Who has reserved which object instance name. */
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
  private final Instances instances;
  private long weight;

  /**
   * The answer to a reservation.
   *
   * @param borne those of the reserved names that another's object still bears
   */
  public record Answer(List<String> reserved, List<String> refused, List<String> borne) {}

  public InstanceNames(Instances instances) {
    this.instances = instances;
  }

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
   * @param forUseNow whether the names are needed for a registration, so that a name in use is of
   *     no help
   */
  public Answer reserve(Member member, List<String> names, boolean forUseNow) {
    Answer answer = new Answer(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (String name : names) {
      boolean borne = isBorneByAnother(name, member);
      if ((forUseNow && borne) || reserved.containsKey(name)) {
        answer.refused().add(name);
      } else {
        add(new Reservation(name, member));
        answer.reserved().add(name);
        if (borne) {
          answer.borne().add(name);
        }
      }
    }
    return answer;
  }

  /** Refuses a name that could not be reserved, unless the member has it already and may use it. */
  public void requireUsable(String name, Member member) throws RequestRefused {
    if (!isReservedBy(name, member) || isBorneByAnother(name, member)) {
      throw instances.named(name) != null
          ? new RequestRefused(
              RequestRefused.Reason.NAME_IN_USE,
              "an object named " + Text.quote(name) + " already exists")
          : new RequestRefused(
              RequestRefused.Reason.OTHER,
              "another federate has reserved the name "
                  + Text.quote(name)
                  + "; choose another, or have it released");
    }
  }

  private boolean isBorneByAnother(String name, Member member) {
    ObjectInstance bearer = instances.named(name);
    return bearer != null && !bearer.isRegisteredBy(member.handle);
  }

  public void release(Member member, List<String> names) {
    for (String name : names) {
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
    return byMember.computeIfAbsent(member.handle, first -> new IntrusiveList<>());
  }

  /** Refuses a name that an object bears. */
  public void requireUnused(String name) throws RequestRefused {
    if (instances.named(name) != null) {
      throw new RequestRefused(RequestRefused.Reason.NAME_IN_USE, name);
    }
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
    byMember.remove(member.handle);
  }
}
