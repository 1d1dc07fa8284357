package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.Federate.NO_TAG;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;

/** Jobs of federation management. */
final class FederationJobs {
  static final List<Job> ALL =
      List.of(
          new Job("points", FederationJobs::synchronize),
          new Job("resign-deleting", FederationJobs::resignDeleting),
          new Job("resign-divesting", FederationJobs::resignDivesting),
          new Job("join-and-leave", FederationJobs::joinAndLeave),
          new Job("save-and-restore", FederationJobs::saveAndRestore));

  private FederationJobs() {}

  private static void synchronize(Trial trial, int size) throws RTIexception {
    List<Federate> both = List.of(trial.sender, trial.receiver);
    trial.start();
    for (int i = 0; i < size; i++) {
      trial.sender.rti.registerFederationSynchronizationPoint("point " + i, NO_TAG);
    }
    for (Federate federate : both) {
      federate.await(Callback.ANNOUNCEMENT, size);
      for (int i = 0; i < size; i++) {
        federate.rti.synchronizationPointAchieved("point " + i);
      }
    }
    for (Federate federate : both) {
      federate.await(Callback.SYNCHRONIZATION, size);
    }
  }

  /** Each removal must wait behind a queued update of its object. */
  private static void resignDeleting(Trial trial, int size) throws RTIexception {
    Federate sender = trial.sender.regulate();
    Federate receiver = trial.receiver.constrain();
    for (ObjectInstanceHandle object : ObjectJobs.discovered(trial, size)) {
      sender.rti.updateAttributeValues(object, sender.values(), NO_TAG, sender.time(2));
    }
    trial.start();
    sender.resign();
    receiver.advanceTo(3).await(Callback.REFLECTION, size).await(Callback.REMOVAL, size);
  }

  private static void resignDivesting(Trial trial, int size) throws RTIexception {
    Federate receiver = trial.receiver.publish();
    for (ObjectInstanceHandle object : ObjectJobs.discovered(trial, size)) {
      receiver.rti.attributeOwnershipAcquisition(object, receiver.position(), NO_TAG);
    }
    trial.start();
    trial.sender.resign(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    receiver.await(Callback.ACQUISITION, size);
  }

  /**
   * A visitor with one object comes and goes, beside many objects, names, open synchronization
   * points and queued messages that are none of its business.
   */
  private static void joinAndLeave(Trial trial, int size) throws RTIexception {
    Federate sender = trial.sender.regulate();
    Federate receiver = trial.receiver.constrain();
    receiver.rti.enableAsynchronousDelivery();
    ObjectJobs.discovered(trial, size);
    sender.reserve(size);
    FederateHandleSet onlyTheSender = sender.rti.getFederateHandleSetFactory().create();
    onlyTheSender.add(sender.self());
    for (int i = 0; i < size; i++) {
      sender.rti.registerFederationSynchronizationPoint("point " + i, NO_TAG, onlyTheSender);
      sender.send(2 + i);
    }
    Federate visitor = trial.connect();
    trial.start();
    for (int i = 0; i < size / 200; i++) {
      visitor.join().rti.enableAttributeScopeAdvisorySwitch();
      visitor.publish().register(1);
      receiver.await(Callback.DISCOVERY, 1);
      visitor.resign();
      receiver.await(Callback.REMOVAL, 1);
    }
  }

  private static void saveAndRestore(Trial trial, int size) throws RTIexception {
    List<Federate> both = List.of(trial.sender, trial.receiver);
    List<ObjectInstanceHandle> objects = ObjectJobs.discovered(trial, size / 2);
    trial.sender.reserve(size / 2);
    trial.start();
    trial.sender.rti.requestFederationSave("growth");
    for (Federate federate : both) {
      federate.await(Callback.SAVE_INITIATION, 1).rti.federateSaveBegun();
      federate.rti.federateSaveComplete();
    }
    for (Federate federate : both) {
      federate.await(Callback.SAVE, 1);
    }
    trial.sender.rti.requestFederationRestore("growth");
    for (Federate federate : both) {
      federate.await(Callback.RESTORE_BEGINNING, 1);
    }
    for (Federate federate : both) {
      federate.await(Callback.RESTORE_INITIATION, 1).rti.federateRestoreComplete();
    }
    for (Federate federate : both) {
      federate.await(Callback.RESTORE, 1);
    }
    trial.sender.resign();
    trial.receiver.await(Callback.REMOVAL, objects.size());
  }
}
