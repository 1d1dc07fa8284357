package org.tactusrti.lrc.object;

import hla.rti1516e.exceptions.IllegalName;
import hla.rti1516e.exceptions.NameSetWasEmpty;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.ObjectInstanceNameInUse;
import hla.rti1516e.exceptions.ObjectInstanceNameNotReserved;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.connection.LenientCase;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Names;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.SavedLrc;

/** The object instance names that this federate has reserved. */
public final class Reservations {
  private final Peer fedExec;
  private final Leniency leniency;

  private final Set<String> reserved = new LinkedHashSet<>();

  /**
   * The names that an object may bear without this federate's knowing of its end: another's that
   * was there before the reservation, or its own that it has deleted locally.
   */
  private final Set<String> borne = new TreeSet<>();

  /** Counts releases, so that a call that has waited can tell whether there was one meanwhile. */
  private int releases;

  public Reservations(Peer fedExec, Leniency leniency) {
    this.fedExec = fedExec;
    this.leniency = leniency;
  }

  public void reserve(String name) throws IllegalName {
    requireLegal(name);
    fedExec.send(Frame.newBuilder().setReserveNames(Names.newBuilder().addNames(name)));
  }

  public void reserve(Set<String> names) throws IllegalName, NameSetWasEmpty, RTIinternalError {
    if (names.isEmpty()) {
      throw new NameSetWasEmpty("there is no name to reserve");
    }
    for (String name : names) {
      requireLegal(name);
    }
    Names request = Names.newBuilder().addAllNames(names).setMultiple(true).build();
    fedExec.requireFit(request.getSerializedSize(), "the set of names");
    fedExec.send(Frame.newBuilder().setReserveNames(request));
  }

  private static void requireLegal(@Nullable String name) throws IllegalName {
    if (name == null || name.isEmpty() || name.startsWith("HLA")) {
      throw new IllegalName(
          Text.quote(name)
              + " cannot name an object: a name is not empty, and only the RTI's own start with HLA");
    }
    String fault = Bytes.fault("the object's name", name);
    if (fault != null) {
      throw new IllegalName(fault);
    }
  }

  public void release(Set<String> names)
      throws ObjectInstanceNameNotReserved, NotConnected, RTIinternalError {
    for (String name : names) {
      requireReserved(name);
    }
    Names request = Names.newBuilder().addAllNames(names).build();
    fedExec.requireFit(request.getSerializedSize(), "the set of names");
    reserved.removeAll(names);
    releases++;
    fedExec.confirm(Frame.newBuilder().setReleaseNames(request));
  }

  private void requireReserved(String name) throws ObjectInstanceNameNotReserved {
    if (!reserved.contains(name)) {
      throw new ObjectInstanceNameNotReserved(
          notReserved(name) + "; call reserveObjectInstanceName and wait for its callback");
    }
  }

  private static String notReserved(String name) {
    return "this federate has not reserved the name " + Text.quote(name);
  }

  /** Checks the name of a new object. Lenient mode reserves it now, if it is free. */
  void requireForObject(String name)
      throws ObjectInstanceNameNotReserved, ObjectInstanceNameInUse, NotConnected {
    if (reserved.contains(name)) {
      return;
    }
    try {
      requireLegal(name);
    } catch (IllegalName e) {
      throw new ObjectInstanceNameNotReserved(String.valueOf(e.getMessage()), e);
    }
    if (leniency.isOn()) {
      reserveAtOnce(name);
    }
    leniency.allow(
        LenientCase.UNRESERVED_NAME, notReserved(name), ObjectInstanceNameNotReserved::new);
  }

  /** A name that the FedExec had already reserved is left for its queued callback to record. */
  private void reserveAtOnce(String name)
      throws ObjectInstanceNameNotReserved, ObjectInstanceNameInUse, NotConnected {
    int releasesBefore;
    do {
      releasesBefore = releases;
      Frame reply =
          fedExec.call(
              Frame.newBuilder()
                  .setReserveNames(Names.newBuilder().addNames(name).setAtOnce(true)));
      if (reply.getRefusal().getReason() == Refusal.Reason.NAME_IN_USE) {
        throw new ObjectInstanceNameInUse(reply.getRefusal().getText());
      }
      if (reply.hasRefusal()) {
        throw new ObjectInstanceNameNotReserved(reply.getRefusal().getText());
      }
      reserved.addAll(reply.getNamesReserved().getNamesList());
    } while (!reserved.contains(name) && releases != releasesBefore);
  }

  void noteBorne(String name) {
    borne.add(name);
  }

  /** Whether such an object still has the name. Only for those names is the FedExec asked. */
  boolean isBorneOutOfSight(String name) throws NotConnected {
    if (borne.contains(name) && fedExec.call(Frame.newBuilder().setCheckName(name)).hasRefusal()) {
      return true;
    }
    borne.remove(name);
    return false;
  }

  /** Takes an answer, which has either names that were reserved or names that were refused. */
  public Callback answered(Names answer) {
    reserved.addAll(answer.getNamesList());
    borne.addAll(answer.getBorneList());
    if (answer.getNamesCount() > 0) {
      return answer.getMultiple()
          ? federate ->
              federate.multipleObjectInstanceNameReservationSucceeded(
                  new LinkedHashSet<>(answer.getNamesList()))
          : federate -> federate.objectInstanceNameReservationSucceeded(answer.getNames(0));
    }
    return answer.getMultiple()
        ? federate ->
            federate.multipleObjectInstanceNameReservationFailed(
                new LinkedHashSet<>(answer.getRefusedList()))
        : federate -> federate.objectInstanceNameReservationFailed(answer.getRefused(0));
  }

  public void save(SavedLrc.Builder saved) {
    saved.addAllReservedNames(reserved).addAllStrayNames(borne);
  }

  public void restore(SavedLrc saved) {
    reserved.addAll(saved.getReservedNamesList());
    borne.addAll(saved.getStrayNamesList());
  }
}
