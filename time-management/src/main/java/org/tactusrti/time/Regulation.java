package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.tactusrti.time.TimeRefusal.Kind;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.Lookahead;
import org.tactusrti.time.galt.Stance;

/** A regulating federate's promise: which timestamps it may send, and what it may retract. */
final class Regulation<T extends LogicalTime<T, ?>> {

  private final TimeType<T> timeType;

  /**
   * The earliest timestamp that may be sent. It never falls, so a smaller lookahead takes effect
   * gradually.
   */
  Bound<T> floor;

  private Lookahead<T> requested;
  private Lookahead<T> actual;

  /** Messages of an earlier period of regulation have lower serials. */
  private long firstSerial = Long.MAX_VALUE;

  private final NavigableSet<SentMessage<T>> retracted = new TreeSet<>();

  Regulation(TimeType<T> timeType, Bound<T> floor, Lookahead<T> lookahead) {
    this.timeType = timeType;
    this.floor = floor;
    this.requested = lookahead;
    this.actual = lookahead;
  }

  Regulation(TimeType<T> timeType, TimeSnapshot.Regulating<T> saved) {
    this(timeType, saved.floor(), saved.requested());
    actual = saved.actual();
    firstSerial = saved.firstSerial();
    retracted.addAll(saved.retracted());
  }

  TimeSnapshot.Regulating<T> snapshot() {
    return new TimeSnapshot.Regulating<>(
        floor, requested, actual, firstSerial, List.copyOf(retracted));
  }

  Stance.Promise<T> promise() {
    return new Stance.Promise<>(floor, requested);
  }

  Lookahead<T> lookahead() {
    return actual;
  }

  /** The earliest timestamp that may be sent from {@code position}. */
  Bound<T> floorAt(Bound<T> position) {
    return floor.max(requested.after(position));
  }

  /** The federate is certain to reach {@code position}. */
  void commitTo(Bound<T> position) {
    floor = floorAt(position);

    if (!retracted.isEmpty()) {
      retracted.headSet(SentMessage.lastAt(floor.time())).clear();
    }
  }

  /** The federate's time moved forward to {@code time}. */
  @SuppressWarnings("ReferenceEquality") // It only saves the comparison.
  void advanced(T time) {
    if (actual != requested && !actual.equals(requested)) {
      actual = isShrinking(time) ? timeType.between(time, floor.time()) : requested;
    }
  }

  void modifyLookahead(T time, Lookahead<T> lookahead) {
    requested = lookahead;
    if (!isShrinking(time)) {
      actual = lookahead;
    }
    commitTo(Bound.at(time));
  }

  private boolean isShrinking(T time) {
    return requested.after(Bound.at(time)).time().compareTo(floor.time()) < 0;
  }

  void sent(long serial) {
    if (serial < firstSerial) {
      firstSerial = serial;
    }
  }

  void retract(long serial, T stamp, Bound<T> position) {
    T limit = floorAt(position).time();
    if (stamp.compareTo(limit) <= 0) {
      throw new TimeRefusal(
          Kind.MESSAGE_CAN_NO_LONGER_BE_RETRACTED,
          "the message is stamped "
              + stamp
              + "; only one above "
              + limit
              + " (time + lookahead) can be retracted");
    }
    if (serial < firstSerial) {
      throw new TimeRefusal(
          Kind.MESSAGE_CAN_NO_LONGER_BE_RETRACTED,
          "the message stamped " + stamp + " was sent before regulation was last disabled");
    }
    if (!retracted.add(new SentMessage<>(stamp, serial))) {
      throw new TimeRefusal(
          Kind.MESSAGE_CAN_NO_LONGER_BE_RETRACTED,
          "the message stamped " + stamp + " has already been retracted");
    }
  }
}
