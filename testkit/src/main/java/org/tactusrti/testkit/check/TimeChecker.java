package org.tactusrti.testkit.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The rules that concern a whole federation. Each breach is an {@link AssertionError}. */
public final class TimeChecker {
  public final CausalityChecker causality = new CausalityChecker();

  private final boolean mayCreep;
  private final DoubleUnaryOperator previous;
  private final List<CheckedFederate> members = new ArrayList<>();
  private final List<CheckedMessage> messages = new ArrayList<>();

  /** How many messages had been sent when the network was last at rest. */
  private int routed;

  private TimeEdge furthestPast = TimeEdge.at(0);
  private double leastLookahead = Double.POSITIVE_INFINITY;

  /**
   * Starts with no members.
   *
   * @param mayCreep whether the algorithm may give up on a next message request for want of
   *     lookahead
   * @param integers whether time is in whole numbers
   */
  public TimeChecker(boolean mayCreep, boolean integers) {
    this.mayCreep = mayCreep;
    this.previous = integers ? time -> time - 1 : Math::nextDown;
  }

  public CheckedFederate joined(String name) {
    CheckedFederate member = new CheckedFederate(this, name);
    members.add(member);
    return member;
  }

  public void left(CheckedFederate member, boolean crashed) {
    members.remove(member);
    member.crashed = crashed;
    causality.tells(member.name, leaving(member.name));
    if (crashed) {
      causality.crashed(member.name);
    }
  }

  /** A member has been told to remove the object of one that has left. */
  public void removed(CheckedFederate member, String owner) {
    causality.hears(member.name, leaving(owner));
  }

  private static String leaving(String name) {
    return "the leaving of " + name;
  }

  public void saveScheduled(double when) {
    members.forEach(member -> member.saveScheduled(when));
  }

  /** The number of the next message. */
  public int nextNumber() {
    return messages.size();
  }

  public CheckedMessage message(int number) {
    return messages.get(number);
  }

  /** A time later than every message and every member. */
  public double horizon() {
    double lastStamp =
        messages.stream()
            .mapToDouble(message -> message.stamp)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return Math.ceil(
            members.stream()
                .mapToDouble(member -> Math.max(member.time, member.target))
                .reduce(lastStamp, Math::max))
        + 1;
  }

  /**
   * Nothing is on its way and every callback has been taken, so whatever can be granted has been.
   */
  public void atRest() {
    routed = messages.size();
    ReferenceGalt reference = new ReferenceGalt(members, true);
    for (CheckedFederate member : members) {
      TimeEdge galt = reference.galt(member);
      member.require(
          !isGrantable(member, galt),
          () ->
              "still waits, at "
                  + member.time
                  + " for "
                  + (member.request == null ? "a role" : member.request + " " + member.target)
                  + ", though its GALT is "
                  + galt);
      member
          .untimed
          .owed()
          .filter(message -> member.takesChats())
          .findAny()
          .ifPresent(message -> member.require(false, () -> "has not received " + message));
      member
          .timestamped
          .notAskedBack()
          .findAny()
          .ifPresent(
              message -> member.require(false, () -> "was never asked to retract " + message));
      member
          .timestamped
          .owed()
          .filter(message -> isDue(member, message, galt))
          .findAny()
          .ifPresent(message -> member.require(false, () -> "has not received " + message));
    }
  }

  private boolean isGrantable(CheckedFederate member, TimeEdge galt) {
    AdvanceService request = member.request;
    if (request == null) {
      boolean regulation =
          member.wantsToRegulate && !(member.constrained && galt.isBefore(furthestPast));
      return regulation || (member.wantsConstraint && !galt.isBefore(TimeEdge.at(member.time)));
    }
    double due =
        request.isNextMessage()
            ? member
                .timestamped
                .owed()
                .mapToDouble(message -> message.stamp)
                .reduce(member.target, Math::min)
            : member.target;
    return !member.constrained
        || request == AdvanceService.FQR
        || !galt.isBefore(new TimeEdge(due, request.isStrict()));
  }

  private static boolean isDue(CheckedFederate member, CheckedMessage message, TimeEdge galt) {
    if (member.constrained) {
      return member.request != null
          && message.stamp <= member.target
          && !galt.admits(message.stamp);
    }
    return !member.wantsConstraint;
  }

  /** A member at rest was told its GALT, or NaN for none. */
  public void toldGalt(CheckedFederate member, double galt) {
    double least = new ReferenceGalt(members, true).galt(member).time();
    double most = new ReferenceGalt(members, false).galt(member).time();
    double told = Double.isNaN(galt) ? Double.POSITIVE_INFINITY : galt;
    member.require(
        least <= told && told <= most,
        () -> "was told GALT " + galt + ", which is not between " + least + " and " + most);
  }

  /**
   * Checks that no grant came early: no regulator without a pending request could still send a
   * message into another federate's past.
   */
  void requireNoneMaySendIntoAPast() {
    for (CheckedFederate sender : members) {
      TimeEdge floor = sender.floor;
      if (floor != null && sender.request == null) {
        requireClearOfPasts(sender, floor);
      }
    }
  }

  void requireClearOfPasts(CheckedFederate sender, TimeEdge floor) {
    for (CheckedFederate receiver : members) {
      receiver.require(
          receiver.equals(sender) || !receiver.constrained || !floor.isBefore(receiver.past),
          () ->
              "was taken to " + receiver.past + ", but " + sender.name + " may send from " + floor);
    }
  }

  CheckedMessage post(CheckedFederate sender, double stamp, boolean reliable) {

    CheckedMessage message = new CheckedMessage(messages.size(), sender, stamp, reliable);
    messages.add(message);
    if (reliable) {
      causality.sent(sender.name, message.number, !Double.isNaN(stamp));
    }
    members.stream()
        .filter(member -> !member.equals(sender))
        .forEach(member -> member.expectedFor(message).expect(message, member.subscribed));
    return message;
  }

  List<CheckedMessage> unrouted() {
    return messages.subList(routed, messages.size());
  }

  void passed(TimeEdge past) {
    furthestPast = furthestPast.later(past);
  }

  /** The weakest edge that admits nothing below {@code time}. */
  TimeEdge justBefore(double time) {
    return time == 0 ? TimeEdge.at(0) : new TimeEdge(previous.applyAsDouble(time), true);
  }

  double noted(double lookahead) {
    leastLookahead = Math.min(leastLookahead, lookahead);
    return lookahead;
  }

  boolean excusesFailure() {
    return mayCreep && leastLookahead < 1;
  }
}
