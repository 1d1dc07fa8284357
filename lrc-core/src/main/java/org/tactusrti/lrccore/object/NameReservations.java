package org.tactusrti.lrccore.object;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.channel.UserInput;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.event.ObjectEvent;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.Leniency;
import org.tactusrti.lrccore.service.LenientCase;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.wire.Text;

/** The object instance names that this federate has reserved. */
public final class NameReservations {
  private final FedExecChannel fedExec;
  private final Leniency leniency;

  public final Set<String> reserved = new LinkedHashSet<>();

  /**
   * The reserved names that may be in use by an object whose deletion this federate would not hear
   * of. That is another federate's object from before the reservation, or one of its own that it
   * has deleted locally.
   */
  public final Set<String> inUse = new TreeSet<>();

  /** Counts releases, so that a call that has waited can tell whether there was one meanwhile. */
  private int releases;

  public NameReservations(FedExecChannel fedExec, Leniency leniency) {
    this.fedExec = fedExec;
    this.leniency = leniency;
  }

  public void reserve(String name) {
    requireLegal(name, ServiceError.ILLEGAL_NAME);
    fedExec.requests.reserveNames(Set.of(name), false);
  }

  public void reserve(Set<String> names) {
    if (names.isEmpty()) {
      throw ServiceError.NAME_SET_WAS_EMPTY.because("there is no name to reserve");
    }
    for (String name : names) {
      requireLegal(name, ServiceError.ILLEGAL_NAME);
    }
    fedExec.requests.reserveNames(names, true);
  }

  private static void requireLegal(@Nullable String name, ServiceError refusal) {
    if (name == null || name.isEmpty() || name.startsWith("HLA")) {
      throw refusal.because(
          Text.quote(name)
              + " cannot name an object: a name is not empty, and only the RTI's own start with HLA");
    }
    String fault = UserInput.fault("the object's name", name);
    if (fault != null) {
      throw refusal.because(fault);
    }
  }

  public void release(Set<String> names) {
    for (String name : names) {
      requireReserved(name);
    }
    fedExec.requests.releaseNames(names);
    reserved.removeAll(names);
    releases++;
  }

  private void requireReserved(String name) {
    if (!reserved.contains(name)) {
      throw ServiceError.OBJECT_INSTANCE_NAME_NOT_RESERVED.because(
          notReserved(name) + "; call reserveObjectInstanceName and wait for its callback");
    }
  }

  private static String notReserved(String name) {
    return "this federate has not reserved the name " + Text.quote(name);
  }

  /**
   * Checks the name of a new object. Lenient mode reserves it now, if it is free.
   *
   * @param then goes on with the call, given whether an object that this federate does not know has
   *     the name
   */
  void checkForObject(String name, Consumer<Boolean> then) {
    if (reserved.contains(name)) {
      checkInUse(name, then);
      return;
    }
    requireLegal(name, ServiceError.OBJECT_INSTANCE_NAME_NOT_RESERVED);
    if (!leniency.isOn()) {
      throw ServiceError.OBJECT_INSTANCE_NAME_NOT_RESERVED.because(
          LenientCase.UNRESERVED_NAME.refusal(notReserved(name)));
    }
    reserveAtOnce(name, then);
  }

  /** A name that the FedExec had already reserved is left for its queued callback to record. */
  private void reserveAtOnce(String name, Consumer<Boolean> then) {
    int releasesBefore = releases;
    fedExec.requests.reserveAtOnce(
        name,
        granted -> {
          reserved.addAll(granted);
          if (!reserved.contains(name) && releases != releasesBefore) {
            reserveAtOnce(name, then);
          } else {
            leniency.warn(LenientCase.UNRESERVED_NAME, notReserved(name));
            checkInUse(name, then);
          }
        });
  }

  void noteInUse(String name) {
    inUse.add(name);
  }

  /** The FedExec is asked only about the names in {@link #inUse}. */
  private void checkInUse(String name, Consumer<Boolean> then) {
    if (!inUse.contains(name)) {
      then.accept(false);
      return;
    }
    fedExec.requests.checkName(
        name,
        isInUse -> {
          if (!isInUse) {
            inUse.remove(name);
          }
          then.accept(isInUse);
        });
  }

  /** Takes an answer, which has either names that were reserved or names that were refused. */
  public LrcEvent answered(Notice.NamesAnswer answer) {
    reserved.addAll(answer.reserved());
    inUse.addAll(answer.inUse());
    if (!answer.reserved().isEmpty()) {
      return new ObjectEvent.NamesAnswered(
          answer.multiple()
              ? HlaService.MULTIPLE_OBJECT_INSTANCE_NAME_RESERVATION_SUCCEEDED
              : HlaService.OBJECT_INSTANCE_NAME_RESERVATION_SUCCEEDED,
          answer.reserved());
    }
    return new ObjectEvent.NamesAnswered(
        answer.multiple()
            ? HlaService.MULTIPLE_OBJECT_INSTANCE_NAME_RESERVATION_FAILED
            : HlaService.OBJECT_INSTANCE_NAME_RESERVATION_FAILED,
        answer.refused());
  }
}
