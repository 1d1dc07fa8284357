package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.TimeAxis;

/**
 * TIME in the FedExec: knows who regulates and who is constrained, admits new regulators, and tells
 * the GALT coordinator all that it must account for.
 *
 * <p>Federates grant themselves time under the last GALT they had, so a newcomer's start takes a
 * handshake. Each constrained federate is held and tells its position; the newcomer starts clear of
 * them all; then everyone is released under the newcomer's floor.
 */
public final class Timekeeper<T extends LogicalTime<T, ?>> {

  /** Carries a message to a federate's {@link TimeInput#signal}. */
  @FunctionalInterface
  public interface Post {
    void send(int member, SignalChannel channel, byte[] message);
  }

  private record Application<T extends LogicalTime<T, ?>>(T time, Lookahead<T> lookahead) {}

  private final TimeType<T> timeType;
  private final Post post;
  private final BiConsumer<Duration, Runnable> timer;
  private final GaltCoordinator<T> coordinator;
  private final BitSet members = new BitSet();
  private final BitSet regulating = new BitSet();
  private final BitSet constrained = new BitSet();

  /** Applications that wait for the next handshake, and those in the present one. */
  private final Map<Integer, Application<T>> waiting = new TreeMap<>();

  private final Map<Integer, Application<T>> admitting = new TreeMap<>();
  private final BitSet held = new BitSet();
  private final Map<Integer, Bound<T>> positions = new HashMap<>();
  private final GuardedAlgorithm algorithm;
  private @Nullable SaveTimeWatcher<T> alarm;

  /**
   * Starts with no members.
   *
   * @param timer runs a task after a delay, on the thread that makes all other calls
   */
  public Timekeeper(
      TimeType<T> timeType,
      GaltAlgorithm algorithm,
      Post post,
      BiConsumer<Duration, Runnable> timer) {
    this.timer = timer;
    this.timeType = timeType;
    this.post = post;
    this.algorithm = new GuardedAlgorithm(algorithm, failure -> {});
    this.coordinator = this.algorithm.coordinator(new Host());
  }

  public TimeType<T> timeType() {
    return timeType;
  }

  public void join(int member) {
    members.set(member);
    announceRegulators(member);
    coordinator.join(member);
  }

  /**
   * Starts with the members of a save, in place of any joins.
   *
   * @param floors the earliest timestamp that each regulator may send
   */
  public void restore(BitSet all, BitSet constrainedOnes, Map<Integer, Bound<T>> floors) {
    floors.keySet().forEach(regulating::set);
    constrained.or(constrainedOnes);
    all.stream().forEach(this::join);
    Bound<T> least = floors.values().stream().reduce(timeType.end(), Bound::min);
    all.stream()
        .forEach(
            member -> {
              if (floors.isEmpty()) {
                send(member, SignalKind.RESUME, out -> {});
              } else {
                release(member, least, null);
              }
            });
    floors.forEach(coordinator::regulate);
    all.stream().forEach(member -> send(member, SignalKind.RESTORED, out -> {}));
  }

  public boolean isRegulating(int member) {
    return regulating.get(member);
  }

  /** Whether the member is constrained, or has asked to be. */
  public boolean isConstrained(int member) {
    return constrained.get(member);
  }

  /**
   * Runs {@code ring} once all that is stamped {@code time} or earlier has been routed, and no more
   * can be sent. Until the alarm is cancelled, a new regulator starts clear of that time.
   *
   * @param handle one that no federate has or will have
   */
  public void setAlarm(int handle, byte[] time, Runnable ring) {
    T when = timeType.decodeTime(time);
    cancelAlarm();
    alarm = new SaveTimeWatcher<>(handle, timeType, algorithm, when, ring);
    join(handle);
  }

  public void cancelAlarm() {
    if (alarm != null) {
      leave(alarm.handle);
      alarm = null;
    }
  }

  public void leave(int member) {
    members.clear(member);
    constrained.clear(member);
    waiting.remove(member);
    admitting.remove(member);
    held.clear(member);
    positions.remove(member);
    stopRegulating(member);
    coordinator.leave(member);
    continueHandshake();
  }

  /** Refuses a reliable timestamp-order message, or a retraction, that its sender may not send. */
  public void check(int sender, int colour, T stamp) {
    if (!regulating.get(sender)) {
      throw new IllegalArgumentException(
          "a federate that does not regulate sends nothing in timestamp order");
    }
    coordinator.check(sender, colour, stamp);
  }

  /** Whether such a message may wait for the next frame that goes to its receiver. */
  public boolean canWait(int sender, int colour, int receiver, T stamp) {
    return constrained.get(receiver) && coordinator.canWait(sender, colour, receiver, stamp);
  }

  /** Accounts for a message that has passed {@link #check}, as it is routed. */
  public void route(int sender, int colour, T stamp, BitSet receivers) {
    for (int receiver = receivers.nextSetBit(0);
        receiver >= 0;
        receiver = receivers.nextSetBit(receiver + 1)) {
      if (constrained.get(receiver)) {
        coordinator.routed(sender, colour, receiver, stamp);
      }
    }
    coordinator.handed(sender, colour);
  }

  /** Takes a message from a member's {@link FederateTime}. */
  public void signal(int member, byte[] message) {
    signal(member, message, 0, message.length);
  }

  /** The same for a part of an array, to which it keeps no reference. */
  public void signal(int member, byte[] bytes, int offset, int length) {
    ControlReader<T> in = new SignalReader<>(timeType, bytes, offset, length);
    SignalKind signal = SignalKind.read(in);
    switch (signal) {
      case ALGORITHM -> coordinator.control(member, in);
      case REGULATE -> {
        if (regulating.get(member)
            || waiting.containsKey(member)
            || admitting.containsKey(member)) {
          throw new IllegalArgumentException("a federate asks to regulate only once");
        }
        waiting.put(member, new Application<>(in.time(), in.lookahead()));
        continueHandshake();
      }
      case DEREGULATE -> {
        if (!regulating.get(member)) {
          throw new IllegalArgumentException(
              "a federate that does not regulate cannot stop regulating");
        }
        stopRegulating(member);
        coordinator.deregulate(member);
      }
      case CONSTRAIN -> {
        constrained.set(member);
        if (!held.isEmpty()) {
          hold(member);
        }
        send(member, SignalKind.CONSTRAIN, out -> {});
        send(member, SignalKind.ENROLLED, out -> {});
      }
      case UNCONSTRAIN -> {
        constrained.clear(member);
        send(member, SignalKind.UNCONSTRAIN, out -> {});
      }
      case HOLD -> {
        if (held.get(member)) {
          positions.put(member, in.bound());
          continueHandshake();
        }
      }
      case ENROLLED, RELEASE, RESUME, REGULATORS, RESTORED ->
          throw new IllegalArgumentException("a federate does not send " + signal);
    }
  }

  /** All that arrived together has been taken. */
  public void settle() {
    coordinator.settle();
    while (alarm != null && alarm.run(this::signal)) {
      coordinator.settle();
    }
  }

  private void continueHandshake() {
    if (positions.size() < held.cardinality()) {
      return;
    }
    if (!held.isEmpty()) {
      admit();
    }
    admitting.putAll(waiting);
    waiting.clear();
    if (!admitting.isEmpty()) {
      // A newcomer's own answer shows that none of its earlier control messages is still under way.
      admitting.keySet().forEach(this::hold);
      constrained.stream().forEach(this::hold);
    }
  }

  private void hold(int member) {
    if (!held.get(member)) {
      held.set(member);
      send(member, SignalKind.HOLD, out -> {});
    }
  }

  private void admit() {
    if (admitting.isEmpty()) {
      held.stream().forEach(member -> send(member, SignalKind.RESUME, out -> {}));
    } else {
      try {
        admitAndRelease();
      } catch (RuntimeException e) {
        // The times were checked as they came, so the member that answered last is not to blame.
        LogicalTimeFactory<T, ?> type = timeType.factory();
        throw new PluginFailure("the time type \"" + type.getName() + "\"", type.getClass(), e);
      }
    }
    admitting.clear();
    held.clear();
    positions.clear();
  }

  private void admitAndRelease() {
    Map<Integer, RegulationStart<T>> admissions = new TreeMap<>();
    admitting.forEach(
        (member, application) -> admissions.put(member, admission(member, application)));
    Bound<T> least =
        admissions.values().stream().map(RegulationStart::floor).reduce(timeType.end(), Bound::min);
    boolean few = regulating.cardinality() < 2;
    admissions.keySet().forEach(regulating::set);
    members.stream()
        .forEach(
            member -> {
              if (few) {
                announceRegulators(member);
              }
              release(member, least, admissions.get(member));
            });
    admissions.forEach((member, admission) -> coordinator.regulate(member, admission.floor()));
  }

  private RegulationStart<T> admission(int newcomer, Application<T> application) {
    Bound<T> others = timeType.start();
    for (Map.Entry<Integer, Bound<T>> position : positions.entrySet()) {
      // The newcomer's own past counts too if a regulator could answer into it.
      if (position.getKey() != newcomer || !regulating.isEmpty()) {
        others = others.max(position.getValue());
      }
    }

    return RegulationStart.earliest(timeType, application.time(), application.lookahead(), others);
  }

  private void release(int member, Bound<T> floor, @Nullable RegulationStart<T> admission) {
    send(
        member,
        SignalKind.RELEASE,
        out -> {
          out.bound(floor).flag(admission != null);
          if (admission != null) {
            admission.write(out);
          }
        });
  }

  private void stopRegulating(int member) {
    if (regulating.get(member)) {
      regulating.clear(member);
      if (regulating.cardinality() < 2) {
        members.stream().forEach(this::announceRegulators);
      }
    }
  }

  private void announceRegulators(int member) {
    boolean others = regulating.cardinality() > (regulating.get(member) ? 1 : 0);
    send(member, SignalKind.REGULATORS, out -> out.flag(others));
  }

  private void send(int member, SignalKind signal, Consumer<ControlWriter<T>> fields) {
    byte[] message = signal.write(timeType, fields);
    if (alarm != null && alarm.handle == member) {
      alarm.take(message);
    } else {
      post.send(member, signal.channel, message);
    }
  }

  private final class Host implements GaltCoordinator.Host<T> {
    @Override
    public TimeAxis<T> axis() {
      return timeType;
    }

    @Override
    public void send(int member, Consumer<ControlWriter<T>> message) {
      Timekeeper.this.send(member, SignalKind.ALGORITHM, message);
    }

    @Override
    public void after(Duration delay, Runnable task) {
      timer.accept(
          delay,
          () -> {
            algorithm.run(task);
            settle();
          });
    }
  }
}
