package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.JobFederate.NO_TAG;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.util.ArrayList;
import java.util.List;

/** Jobs of declaration, object and ownership management. */
final class ObjectJobs {
  static final List<BulkJob> ALL =
      List.of(
          new BulkJob("register", ObjectJobs::register),
          new BulkJob("discover", ObjectJobs::discover),
          new BulkJob("update", ObjectJobs::update),
          new BulkJob("delete", ObjectJobs::delete),
          new BulkJob("local-delete", ObjectJobs::deleteLocally),
          new BulkJob("names", ObjectJobs::reserveAndRelease),
          new BulkJob("reuse-names", ObjectJobs::reuseNames),
          new BulkJob("value-requests", ObjectJobs::requestValues),
          new BulkJob("advisories", ObjectJobs::advise),
          new BulkJob("declare-again", ObjectJobs::declareAgain),
          new BulkJob("declare-other", ObjectJobs::declareAnotherClass),
          new BulkJob("transfer", ObjectJobs::transfer));

  private ObjectJobs() {}

  /** Objects of the sender that the receiver has discovered. */
  static List<ObjectInstanceHandle> discovered(JobRun run, int count) throws RTIexception {
    run.receiver.subscribe();
    List<ObjectInstanceHandle> objects = run.sender.publish().register(count);
    run.receiver.await(CountedCallback.DISCOVERY, count);
    return objects;
  }

  private static void register(JobRun run, int size) throws RTIexception {
    run.start();
    discovered(run, size);
  }

  private static void discover(JobRun run, int size) throws RTIexception {
    run.sender.publish().register(size);
    run.start();
    run.receiver.subscribe().await(CountedCallback.DISCOVERY, size);
  }

  private static void update(JobRun run, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(run, size);
    AttributeHandleValueMap values = run.sender.values();
    run.start();
    for (ObjectInstanceHandle object : objects) {
      run.sender.rti.updateAttributeValues(object, values, NO_TAG);
    }
    run.receiver.await(CountedCallback.REFLECTION, size);
  }

  private static void delete(JobRun run, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(run, size);
    run.start();
    for (ObjectInstanceHandle object : objects) {
      run.sender.rti.deleteObjectInstance(object, NO_TAG);
    }
    run.receiver.await(CountedCallback.REMOVAL, size);
  }

  private static void deleteLocally(JobRun run, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(run, size);
    run.start();
    for (ObjectInstanceHandle object : objects) {
      run.receiver.rti.localDeleteObjectInstance(object);
    }
    run.receiver.await(CountedCallback.DISCOVERY, size);
  }

  /** A release is a round trip, so only every tenth name has one. */
  private static void reserveAndRelease(JobRun run, int size) throws RTIexception {
    run.start();
    List<String> names = run.sender.reserve(size);
    for (String name : names.subList(0, size / 10)) {
      run.sender.rti.releaseObjectInstanceName(name);
    }
    run.receiver.reserve(size / 10);
  }

  /** The receiver takes no removal until it advances, and each discovery must wait behind one. */
  private static void reuseNames(JobRun run, int size) throws RTIexception {
    JobFederate sender = run.sender.publish();
    JobFederate receiver = run.receiver.subscribe().constrain();
    List<String> names = sender.reserve(size);
    List<ObjectInstanceHandle> objects = new ArrayList<>();
    for (String name : names) {
      objects.add(sender.rti.registerObjectInstance(sender.unit(), name));
    }
    receiver.await(CountedCallback.DISCOVERY, size);
    run.start();
    for (ObjectInstanceHandle object : objects) {
      sender.rti.deleteObjectInstance(object, NO_TAG);
    }
    for (String name : names) {
      sender.rti.registerObjectInstance(sender.unit(), name);
    }
    run.catchUp();
    receiver.rti.evokeCallback(0);
    receiver
        .advanceTo(1)
        .await(CountedCallback.REMOVAL, size)
        .await(CountedCallback.DISCOVERY, size);
  }

  private static void requestValues(JobRun run, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(run, size);
    JobFederate receiver = run.receiver;
    run.start();
    for (ObjectInstanceHandle object : objects) {
      receiver.rti.requestAttributeValueUpdate(object, receiver.position(), NO_TAG);
    }
    receiver.rti.requestAttributeValueUpdate(receiver.unit(), receiver.position(), NO_TAG);
    run.sender.await(CountedCallback.VALUE_REQUEST, 2 * size);
  }

  private static void advise(JobRun run, int size) throws RTIexception {
    JobFederate receiver = run.receiver;
    run.sender.rti.enableAttributeRelevanceAdvisorySwitch();
    receiver.rti.enableAttributeScopeAdvisorySwitch();
    run.sender.publish().register(size);
    run.start();
    receiver.subscribe().await(CountedCallback.IN_SCOPE, size);
    run.sender.await(CountedCallback.UPDATES_ON, size);
    receiver.rti.unsubscribeObjectClass(receiver.unit());
    run.sender.await(CountedCallback.UPDATES_OFF, size);
  }

  /** Both repeat their declarations ahead of each hundred objects. */
  private static void declareAgain(JobRun run, int size) throws RTIexception {
    run.start();
    for (int i = 0; i < size / 100; i++) {
      discovered(run, 100);
    }
  }

  /** Another class is declared and undeclared, beside many objects and waiting messages. */
  private static void declareAnotherClass(JobRun run, int size) throws RTIexception {
    discovered(run, size);
    for (int i = 0; i < size; i++) {
      run.sender.send();
    }
    RTIambassador rti = run.receiver.rti;
    ObjectClassHandle weather = rti.getObjectClassHandle("Weather");
    AttributeHandleSet wind = run.receiver.attribute(weather, "Wind");
    run.start();
    for (int i = 0; i < size / 100; i++) {
      rti.publishObjectClassAttributes(weather, wind);
      rti.subscribeObjectClassAttributes(weather, wind);
      rti.unpublishObjectClass(weather);
      rti.unsubscribeObjectClass(weather);
    }
    run.receiver.await(CountedCallback.INTERACTION, size);
  }

  private static void transfer(JobRun run, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(run, size);
    JobFederate sender = run.sender;
    JobFederate receiver = run.receiver.publish();
    run.start();
    for (ObjectInstanceHandle object : objects) {
      receiver.rti.attributeOwnershipAcquisition(object, receiver.position(), NO_TAG);
    }
    sender.await(CountedCallback.RELEASE_REQUEST, size);
    for (ObjectInstanceHandle object : objects) {
      sender.rti.unconditionalAttributeOwnershipDivestiture(object, sender.position());
    }
    receiver.await(CountedCallback.ACQUISITION, size);
  }
}
