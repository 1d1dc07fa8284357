package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.JobFederate.NO_TAG;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import java.util.List;

/** Jobs of federation management. */
final class FederationJobs {
  static final List<BulkJob> ALL =
      List.of(
          new BulkJob("points", FederationJobs::synchronize),
          new BulkJob("resign-deleting", FederationJobs::resignDeleting),
          new BulkJob("resign-divesting", FederationJobs::resignDivesting),
          new BulkJob("join-and-leave", FederationJobs::joinAndLeave),
          new BulkJob("save-and-restore", FederationJobs::saveAndRestore));

  private FederationJobs() {}

  private static void synchronize(JobRun run, int size) throws RTIexception {
    List<JobFederate> both = List.of(run.sender, run.receiver);
    run.start();
    for (int i = 0; i < size; i++) {
      run.sender.rti.registerFederationSynchronizationPoint("point " + i, NO_TAG);
    }
    for (JobFederate federate : both) {
      federate.await(CountedCallback.ANNOUNCEMENT, size);
      for (int i = 0; i < size; i++) {
        federate.rti.synchronizationPointAchieved("point " + i);
      }
    }
    for (JobFederate federate : both) {
      federate.await(CountedCallback.SYNCHRONIZATION, size);
    }
  }

  /** Each removal must wait behind a queued update of its object. */
  private static void resignDeleting(JobRun run, int size) throws RTIexception {
    JobFederate sender = run.sender.regulate();
    JobFederate receiver = run.receiver.constrain();
    for (ObjectInstanceHandle object : ObjectJobs.discovered(run, size)) {
      sender.rti.updateAttributeValues(object, sender.values(), NO_TAG, sender.time(2));
    }
    run.start();
    sender.resign();
    receiver
        .advanceTo(3)
        .await(CountedCallback.REFLECTION, size)
        .await(CountedCallback.REMOVAL, size);
  }

  private static void resignDivesting(JobRun run, int size) throws RTIexception {
    JobFederate receiver = run.receiver.publish();
    for (ObjectInstanceHandle object : ObjectJobs.discovered(run, size)) {
      receiver.rti.attributeOwnershipAcquisition(object, receiver.position(), NO_TAG);
    }
    run.start();
    run.sender.resign(ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES);
    receiver.await(CountedCallback.ACQUISITION, size);
  }

  /**
   * A federate with one object joins and resigns, beside many objects, names, open synchronization
   * points and queued messages that do not concern it.
   */
  private static void joinAndLeave(JobRun run, int size) throws RTIexception {
    JobFederate sender = run.sender.regulate();
    JobFederate receiver = run.receiver.constrain();
    receiver.rti.enableAsynchronousDelivery();
    ObjectJobs.discovered(run, size);
    sender.reserve(size);
    FederateHandleSet onlyTheSender = sender.rti.getFederateHandleSetFactory().create();
    onlyTheSender.add(sender.self());
    for (int i = 0; i < size; i++) {
      sender.rti.registerFederationSynchronizationPoint("point " + i, NO_TAG, onlyTheSender);
      sender.send(2 + i);
    }
    JobFederate visitor = run.connect();
    run.start();
    for (int i = 0; i < size / 200; i++) {
      visitor.join().rti.enableAttributeScopeAdvisorySwitch();
      visitor.publish().register(1);
      receiver.await(CountedCallback.DISCOVERY, 1);
      visitor.resign();
      receiver.await(CountedCallback.REMOVAL, 1);
    }
  }

  private static void saveAndRestore(JobRun run, int size) throws RTIexception {
    List<JobFederate> both = List.of(run.sender, run.receiver);
    List<ObjectInstanceHandle> objects = ObjectJobs.discovered(run, size / 2);
    run.sender.reserve(size / 2);
    run.start();
    run.sender.rti.requestFederationSave("growth");
    for (JobFederate federate : both) {
      federate.await(CountedCallback.SAVE_INITIATION, 1).rti.federateSaveBegun();
      federate.rti.federateSaveComplete();
    }
    for (JobFederate federate : both) {
      federate.await(CountedCallback.SAVE, 1);
    }
    run.sender.rti.requestFederationRestore("growth");
    for (JobFederate federate : both) {
      federate.await(CountedCallback.RESTORE_BEGINNING, 1);
    }
    for (JobFederate federate : both) {
      federate.await(CountedCallback.RESTORE_INITIATION, 1).rti.federateRestoreComplete();
    }
    for (JobFederate federate : both) {
      federate.await(CountedCallback.RESTORE, 1);
    }
    run.sender.resign();
    run.receiver.await(CountedCallback.REMOVAL, objects.size());
  }
}
