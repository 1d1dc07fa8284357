package org.tactusrti.devsfederate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.devsfederate.session.RtiSession;

/**
 * One federate's part in the start of a run. Each federate but the Synchronizer registers a
 * presence object when it is ready. The Synchronizer then announces a synchronization point, whose
 * tag holds the terms of the run. A federate that agrees to them achieves the point.
 */
final class StartProtocol {
  /** The object by which EOS shows newcomers that they are too late. */
  static final String UNDER_WAY = "run under way";

  private static final String PRESENCE_PREFIX = "federate ";

  private enum Phase {
    NEW,
    RESERVING_PRESENCE,
    AWAITING_TERMS,
    RESERVING_UNDER_WAY,
    ACHIEVED,
    STARTED
  }

  private final Plan plan;
  private final String name;
  private final RtiSession session;
  private final RTIambassador rti;
  private final RunCallbacks callbacks;
  private final long began;
  private Phase phase;

  StartProtocol(Plan plan, String name, RtiSession session, RunCallbacks callbacks) {
    this.plan = plan;
    this.name = name;
    this.session = session;
    this.rti = session.rti;
    this.callbacks = callbacks;
    began = session.nanoTime();
    phase = name.equals(Synchronizer.NAME) ? Phase.AWAITING_TERMS : Phase.NEW;
  }

  static String federateOf(String presenceObject) {
    return presenceObject.substring(PRESENCE_PREFIX.length());
  }

  /** Subscribes to the presence objects of the other federates. */
  void subscribe() throws RTIexception {
    rti.subscribeObjectClassAttributes(presenceClass(), presenceAttributes());
  }

  /** Goes as far as the callbacks so far allow, and says whether the run has started. */
  boolean advance() throws RTIexception, RunFailed {
    if (phase == Phase.NEW) {
      rti.publishObjectClassAttributes(presenceClass(), presenceAttributes());
      rti.reserveObjectInstanceName(PRESENCE_PREFIX + name);
      phase = Phase.RESERVING_PRESENCE;
    }
    if (phase == Phase.RESERVING_PRESENCE
        && callbacks.pendingTimeRequests == 0
        && registerIfReserved(PRESENCE_PREFIX + name)) {
      phase = Phase.AWAITING_TERMS;
    }
    if (phase == Phase.AWAITING_TERMS && callbacks.announced.containsKey(Synchronizer.LABEL)) {
      if (name.equals(Eos.NAME)) {
        rti.reserveObjectInstanceName(UNDER_WAY);
        phase = Phase.RESERVING_UNDER_WAY;
      } else {
        achieve();
      }
    }
    if (phase == Phase.RESERVING_UNDER_WAY && registerIfReserved(UNDER_WAY)) {
      achieve();
    }
    if (phase == Phase.ACHIEVED && callbacks.synchronizations.containsKey(Synchronizer.LABEL)) {
      phase = Phase.STARTED;
    }
    if (phase != Phase.STARTED) {
      requireInTime("federate " + name);
    }
    return phase == Phase.STARTED;
  }

  boolean hasStarted() {
    return phase == Phase.STARTED;
  }

  private boolean registerIfReserved(String object) throws RTIexception, RunFailed {
    Boolean reserved = callbacks.reservations.get(object);
    if (reserved == null) {
      return false;
    } else if (!reserved) {
      throw new RunFailed("another federate has taken the object name " + object);
    }
    rti.registerObjectInstance(presenceClass(), object);
    return true;
  }

  private void achieve() throws RTIexception, RunFailed {
    String theirs = new String(requireNonNull(callbacks.announced.get(Synchronizer.LABEL)), UTF_8);
    String ours = plan.terms();
    if (!ours.equals(theirs)) {
      throw new RunFailed(
          "federate "
              + name
              + " was given "
              + termsOnlyIn(ours, theirs)
              + ", but the "
              + Synchronizer.NAME
              + " "
              + termsOnlyIn(theirs, ours));
    }
    rti.synchronizationPointAchieved(Synchronizer.LABEL);
    phase = Phase.ACHIEVED;
  }

  private static String termsOnlyIn(String terms, String others) {
    List<String> differing = new ArrayList<>(terms.lines().toList());
    differing.removeAll(others.lines().toList());
    return String.join(" and ", differing);
  }

  /** Throws if the plan's timeout has passed, with {@code subject} as the one that gave up. */
  void requireInTime(String subject) throws RunFailed {
    if (Duration.ofNanos(session.nanoTime() - began).compareTo(plan.timeout) > 0) {
      throw new RunFailed(
          subject
              + " gave up after "
              + plan.timeout.toMillis() / 1000.0
              + " s, waiting for "
              + awaited());
    }
  }

  String awaited() {
    if (phase == Phase.ACHIEVED || phase == Phase.RESERVING_UNDER_WAY) {
      return "all to achieve " + Synchronizer.LABEL;
    }
    List<String> missing = missing();
    return missing.isEmpty() ? Synchronizer.NAME : String.join(", ", missing);
  }

  /** The other federates that are expected, and not yet ready. */
  List<String> missing() {
    List<String> missing = new ArrayList<>(plan.federates());
    missing.add(Eos.NAME);
    missing.remove(name);
    missing.removeAll(callbacks.present.values());
    return List.copyOf(missing);
  }

  private ObjectClassHandle presenceClass() throws RTIexception {
    return rti.getObjectClassHandle("Presence");
  }

  private AttributeHandleSet presenceAttributes() throws RTIexception {
    AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
    attributes.add(rti.getAttributeHandle(presenceClass(), "Ready"));
    return attributes;
  }
}
