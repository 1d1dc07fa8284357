package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeFactory;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.Lookahead;

/**
 * Finds the time at which each new regulator starts.
 *
 * <p>Federates grant themselves time under the last GALT that they had, so this takes a handshake.
 * Each constrained federate is held and tells its position. The newcomers start clear of all the
 * positions. Then everyone is released under the least floor of the newcomers.
 */
final class RegulationHandshake<T extends LogicalTime<T, ?>> {
  private record Application<T extends LogicalTime<T, ?>>(T time, Lookahead<T> lookahead) {}

  private final Timekeeper<T> keeper;
  private final TimeType<T> timeType;

  /** The applications that wait for the next handshake. */
  private final Map<Integer, Application<T>> waiting = new TreeMap<>();

  /** The applications in the present handshake. */
  private final Map<Integer, Application<T>> admitting = new TreeMap<>();

  private final BitSet held = new BitSet();
  private final Map<Integer, Bound<T>> positions = new HashMap<>();

  RegulationHandshake(Timekeeper<T> keeper, TimeType<T> timeType) {
    this.keeper = keeper;
    this.timeType = timeType;
  }

  /** A member asks to regulate. */
  void apply(int member, ControlReader<T> request) {
    if (keeper.isRegulating(member)
        || waiting.containsKey(member)
        || admitting.containsKey(member)) {
      throw new IllegalArgumentException("a federate asks to regulate only once");
    }
    waiting.put(member, new Application<>(request.time(), request.lookahead()));
    proceed();
  }

  /** A member that becomes constrained during a handshake takes part in it. */
  void constrained(int member) {
    if (!held.isEmpty()) {
      hold(member);
    }
  }

  /** A member tells the position at which it is held. */
  void answered(int member, ControlReader<T> answer) {
    if (held.get(member)) {
      positions.put(member, answer.bound());
      proceed();
    }
  }

  void left(int member) {
    waiting.remove(member);
    admitting.remove(member);
    held.clear(member);
    positions.remove(member);
    proceed();
  }

  private void proceed() {
    if (positions.size() < held.cardinality()) {
      return;
    }
    if (!held.isEmpty()) {
      finish();
    }
    admitting.putAll(waiting);
    waiting.clear();
    if (!admitting.isEmpty()) {
      // A newcomer's own answer shows that none of its earlier control messages is still under way.
      for (int newcomer : admitting.keySet()) {
        hold(newcomer);
      }
      for (int member : Timekeeper.handles(keeper.constrained)) {
        hold(member);
      }
    }
  }

  private void hold(int member) {
    if (!held.get(member)) {
      held.set(member);
      keeper.send(member, SignalKind.HOLD);
    }
  }

  private void finish() {
    if (admitting.isEmpty()) {
      for (int member : Timekeeper.handles(held)) {
        keeper.send(member, SignalKind.RESUME);
      }
    } else {
      try {
        Map<Integer, RegulationStart<T>> starts = new TreeMap<>();
        for (Map.Entry<Integer, Application<T>> newcomer : admitting.entrySet()) {
          starts.put(newcomer.getKey(), start(newcomer.getKey(), newcomer.getValue()));
        }
        keeper.admit(starts);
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

  private RegulationStart<T> start(int newcomer, Application<T> application) {
    Bound<T> others = timeType.start();
    for (Map.Entry<Integer, Bound<T>> position : positions.entrySet()) {
      // The newcomer's own past counts too if a regulator could answer into it.
      if (position.getKey() != newcomer || !keeper.regulating.isEmpty()) {
        others = others.max(position.getValue());
      }
    }
    return RegulationStart.earliest(timeType, application.time(), application.lookahead(), others);
  }
}
