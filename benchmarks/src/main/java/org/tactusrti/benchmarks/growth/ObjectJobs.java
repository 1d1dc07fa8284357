package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.Federate.NO_TAG;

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
  static final List<Job> ALL =
      List.of(
          new Job("register", ObjectJobs::register),
          new Job("discover", ObjectJobs::discover),
          new Job("update", ObjectJobs::update),
          new Job("delete", ObjectJobs::delete),
          new Job("local-delete", ObjectJobs::deleteLocally),
          new Job("names", ObjectJobs::reserveAndRelease),
          new Job("reuse-names", ObjectJobs::reuseNames),
          new Job("value-requests", ObjectJobs::requestValues),
          new Job("advisories", ObjectJobs::advise),
          new Job("declare-again", ObjectJobs::declareAgain),
          new Job("declare-other", ObjectJobs::declareAnotherClass),
          new Job("transfer", ObjectJobs::transfer));

  private ObjectJobs() {}

  /** Objects of the sender that the receiver has discovered. */
  static List<ObjectInstanceHandle> discovered(Trial trial, int count) throws RTIexception {
    trial.receiver.subscribe();
    List<ObjectInstanceHandle> objects = trial.sender.publish().register(count);
    trial.receiver.await(Callback.DISCOVERY, count);
    return objects;
  }

  private static void register(Trial trial, int size) throws RTIexception {
    trial.start();
    discovered(trial, size);
  }

  private static void discover(Trial trial, int size) throws RTIexception {
    trial.sender.publish().register(size);
    trial.start();
    trial.receiver.subscribe().await(Callback.DISCOVERY, size);
  }

  private static void update(Trial trial, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(trial, size);
    AttributeHandleValueMap values = trial.sender.values();
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      trial.sender.rti.updateAttributeValues(object, values, NO_TAG);
    }
    trial.receiver.await(Callback.REFLECTION, size);
  }

  private static void delete(Trial trial, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(trial, size);
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      trial.sender.rti.deleteObjectInstance(object, NO_TAG);
    }
    trial.receiver.await(Callback.REMOVAL, size);
  }

  private static void deleteLocally(Trial trial, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(trial, size);
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      trial.receiver.rti.localDeleteObjectInstance(object);
    }
    trial.receiver.await(Callback.DISCOVERY, size);
  }

  /** A release is a round trip, so only every tenth name has one. */
  private static void reserveAndRelease(Trial trial, int size) throws RTIexception {
    trial.start();
    List<String> names = trial.sender.reserve(size);
    for (String name : names.subList(0, size / 10)) {
      trial.sender.rti.releaseObjectInstanceName(name);
    }
    trial.receiver.reserve(size / 10);
  }

  /** The receiver takes no removal until it advances, and each discovery must wait behind one. */
  private static void reuseNames(Trial trial, int size) throws RTIexception {
    Federate sender = trial.sender.publish();
    Federate receiver = trial.receiver.subscribe().constrain();
    List<String> names = sender.reserve(size);
    List<ObjectInstanceHandle> objects = new ArrayList<>();
    for (String name : names) {
      objects.add(sender.rti.registerObjectInstance(sender.unit(), name));
    }
    receiver.await(Callback.DISCOVERY, size);
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      sender.rti.deleteObjectInstance(object, NO_TAG);
    }
    for (String name : names) {
      sender.rti.registerObjectInstance(sender.unit(), name);
    }
    trial.catchUp();
    receiver.rti.evokeCallback(0);
    receiver.advanceTo(1).await(Callback.REMOVAL, size).await(Callback.DISCOVERY, size);
  }

  private static void requestValues(Trial trial, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(trial, size);
    Federate receiver = trial.receiver;
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      receiver.rti.requestAttributeValueUpdate(object, receiver.position(), NO_TAG);
    }
    receiver.rti.requestAttributeValueUpdate(receiver.unit(), receiver.position(), NO_TAG);
    trial.sender.await(Callback.VALUE_REQUEST, 2 * size);
  }

  private static void advise(Trial trial, int size) throws RTIexception {
    Federate receiver = trial.receiver;
    trial.sender.rti.enableAttributeRelevanceAdvisorySwitch();
    receiver.rti.enableAttributeScopeAdvisorySwitch();
    trial.sender.publish().register(size);
    trial.start();
    receiver.subscribe().await(Callback.IN_SCOPE, size);
    trial.sender.await(Callback.UPDATES_ON, size);
    receiver.rti.unsubscribeObjectClass(receiver.unit());
    trial.sender.await(Callback.UPDATES_OFF, size);
  }

  /** Both repeat their declarations ahead of each hundred objects. */
  private static void declareAgain(Trial trial, int size) throws RTIexception {
    trial.start();
    for (int i = 0; i < size / 100; i++) {
      discovered(trial, 100);
    }
  }

  /** Another class is declared and undeclared, beside many objects and waiting messages. */
  private static void declareAnotherClass(Trial trial, int size) throws RTIexception {
    discovered(trial, size);
    for (int i = 0; i < size; i++) {
      trial.sender.send();
    }
    RTIambassador rti = trial.receiver.rti;
    ObjectClassHandle weather = rti.getObjectClassHandle("Weather");
    AttributeHandleSet wind = trial.receiver.attribute(weather, "Wind");
    trial.start();
    for (int i = 0; i < size / 100; i++) {
      rti.publishObjectClassAttributes(weather, wind);
      rti.subscribeObjectClassAttributes(weather, wind);
      rti.unpublishObjectClass(weather);
      rti.unsubscribeObjectClass(weather);
    }
    trial.receiver.await(Callback.INTERACTION, size);
  }

  private static void transfer(Trial trial, int size) throws RTIexception {
    List<ObjectInstanceHandle> objects = discovered(trial, size);
    Federate sender = trial.sender;
    Federate receiver = trial.receiver.publish();
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      receiver.rti.attributeOwnershipAcquisition(object, receiver.position(), NO_TAG);
    }
    sender.await(Callback.RELEASE_REQUEST, size);
    for (ObjectInstanceHandle object : objects) {
      sender.rti.unconditionalAttributeOwnershipDivestiture(object, sender.position());
    }
    receiver.await(Callback.ACQUISITION, size);
  }
}
