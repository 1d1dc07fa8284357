package org.tactusrti.conformance.simulation;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;
import org.tactusrti.conformance.fixture.Dice;
import org.tactusrti.conformance.simulation.check.Clock;
import org.tactusrti.conformance.simulation.check.Sea;
import org.tactusrti.conformance.simulation.check.Slot;
import org.tactusrti.conformance.simulation.check.TimestampChecker;
import org.tactusrti.conformance.simulation.check.TimestampChecker.Sent;
import org.tactusrti.conformance.simulation.check.View;
import org.tactusrti.conformance.simulation.check.View.Standing;
import org.tactusrti.testkit.Times;
import org.tactusrti.testkit.check.Request;

/** One random call of time management, or with a timestamp, of those that the standard allows. */
final class RandomTimes {
  private static final List<Integer> STRIDES = List.of(0, 1, 1, 2, 3, 5);
  private static final List<Integer> DELAYS = List.of(0, 0, 1, 2, 3, 5, 8, 20);

  private final Sailor sailor;
  private final RTIambassador rti;
  private final View view;
  private final Clock clock;
  private final TimestampChecker checker;
  private final Dice dice;

  RandomTimes(Sailor sailor) {
    this.sailor = sailor;
    this.rti = sailor.rti;
    this.view = sailor.view();
    this.clock = view.clock;
    this.checker = sailor.checker().timestamps();
    this.dice = sailor.simulation.dice;
  }

  /** Most joiners ask for both roles. */
  void start() throws RTIexception {
    if (dice.roll(4) > 0) {
      changeRegulation();
    }
    if (dice.roll(3) > 0) {
      constrain();
    }
  }

  void act() throws RTIexception {
    switch (dice.roll(32)) {
      case 0 -> changeRegulation();
      case 1 -> changeConstraint();
      case 2, 3, 4, 5, 6 -> delete();
      case 7, 8, 9, 10, 11 -> retract();
      case 12, 13, 14, 15, 16, 17, 18, 19 -> update();
      case 20, 21, 22, 23 -> advance(Request.FQR, clock.time() + dice.one(STRIDES));
      default -> advance(dice.one(List.of(Request.values())), clock.time() + dice.one(STRIDES));
    }
  }

  private void changeRegulation() throws RTIexception {
    if (clock.isRegulating()) {
      sailor.callOnTime("stops regulating");
      rti.disableTimeRegulation();
      checker.stoppedRegulating(view);
    } else if (clock.isIdle()) {
      int lookahead = 1 + dice.roll(2);
      sailor.callOnTime("asks to regulate with lookahead", lookahead);
      rti.enableTimeRegulation(Times.interval(rti, lookahead));
      clock.askedToRegulate(lookahead);
    }
  }

  private void changeConstraint() throws RTIexception {
    if (clock.isConstrained()) {
      sailor.callOnTime("stops being constrained");
      rti.disableTimeConstrained();
      checker.stoppedBeingConstrained(view);
    } else if (clock.isIdle()) {
      constrain();
    }
  }

  private void constrain() throws RTIexception {
    sailor.callOnTime("asks to be constrained");
    rti.enableTimeConstrained();
    clock.askedForConstraint();
  }

  void advance(Request kind, double when) throws RTIexception {
    if (clock.isIdle()) {
      sailor.callOnTime("asks for", when, "by", kind);
      LogicalTime<?, ?> time = Times.time(rti, when);
      switch (kind) {
        case TAR -> rti.timeAdvanceRequest(time);
        case TARA -> rti.timeAdvanceRequestAvailable(time);
        case NMR -> rti.nextMessageRequest(time);
        case NMRA -> rti.nextMessageRequestAvailable(time);
        case FQR -> rti.flushQueueRequest(time);
      }
      checker.requested(view, kind, when);
    }
  }

  private void update() throws RTIexception {
    List<Slot> owned = view.slots(Standing::owns);
    if (!owned.isEmpty()) {
      String object = dice.one(owned).of();
      update(object, dice.some(view.owned(object)));
    }
  }

  /** At rest it is known who is owed what, so that is a good moment to update everything. */
  void updateAll() throws RTIexception {
    for (String object : view.objects()) {
      update(object, view.owned(object));
    }
  }

  private void update(String object, List<String> attributes) throws RTIexception {
    List<String> ordered = attributes.stream().filter(Sea::prefersTimestampOrder).toList();
    double stamp = Math.min(anyStamp(), checker.deletedAt(view, object));
    if (clock.isRegulating() && !ordered.isEmpty() && stamp >= clock.earliestStamp()) {
      int number = sailor.simulation.nextNumber();
      sailor.note("updates #" + number, object, ordered, "at", stamp);
      sailor.handles.learn(
          rti.updateAttributeValues(
                  sailor.handles.object(object),
                  sailor.handles.values(rti, ordered),
                  SeaHandles.tag(number),
                  Times.time(rti, stamp))
              .handle,
          number);
      checker.updated(view, object, ordered, number, stamp);
    }
  }

  private void delete() throws RTIexception {
    List<String> objects =
        view.objects().stream().filter(object -> sailor.checker().mayDelete(view, object)).toList();
    if (clock.isRegulating() && !objects.isEmpty()) {
      String object = dice.one(objects);
      int number = sailor.simulation.nextNumber();
      double stamp = anyStamp() + dice.one(DELAYS);
      sailor.callOnTime("deletes #" + number, object, "at", stamp);
      sailor.handles.learn(
          rti.deleteObjectInstance(
                  sailor.handles.object(object), SeaHandles.tag(number), Times.time(rti, stamp))
              .handle,
          number);
      checker.deleted(view, object, number, stamp);
    }
  }

  private void retract() throws RTIexception {
    List<Sent> all = checker.retractable(view);
    List<Sent> some = dice.roll(2) == 0 ? all : all.stream().filter(Sent::deletes).toList();
    if (!some.isEmpty()) {
      Sent message = dice.one(some);
      sailor.callOnTime("retracts", message);
      rti.retract(sailor.handles.retraction(message.number()));
      checker.retracted(message);
    }
  }

  private double anyStamp() {
    return clock.earliestStamp() + dice.one(DELAYS);
  }
}
