package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.Federate.NO_TAG;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.List;

/** Jobs of time management. The sender regulates, with a lookahead of 1. */
final class TimeJobs {
  static final List<Job> ALL =
      List.of(
          new Job("tar", advancing(RTIambassador::timeAdvanceRequest)),
          new Job("tara", advancing(RTIambassador::timeAdvanceRequestAvailable)),
          new Job("nmr", advancing(RTIambassador::nextMessageRequest)),
          new Job("nmra", advancing(RTIambassador::nextMessageRequestAvailable)),
          new Job("flush", TimeJobs::flush),
          new Job("run-ahead", TimeJobs::runAhead),
          new Job("run-ahead-null", "null-message", TimeJobs::runAhead),
          new Job("retract-queued", TimeJobs::retractQueued),
          new Job("retract-waiting", TimeJobs::retractWaiting),
          new Job("retract-delivered", TimeJobs::retractDelivered),
          new Job("future-deletes", TimeJobs::deleteInTheFuture));

  /** Each advance costs a system call or more, so it takes this many messages. */
  private static final int MESSAGES_PER_STEP = 5;

  @FunctionalInterface
  private interface Request {
    void make(RTIambassador rti, HLAfloat64Time time) throws RTIexception;
  }

  private TimeJobs() {}

  private static void manageTime(Trial trial) throws RTIexception {
    trial.sender.publish().regulate();
    trial.receiver.subscribe().constrain();
  }

  /** All messages are queued, the latest first, before the receiver takes its first step. */
  private static Job.Script advancing(Request request) {
    return (trial, size) -> {
      manageTime(trial);
      int steps = size / MESSAGES_PER_STEP;
      trial.start();
      for (int i = steps * MESSAGES_PER_STEP - 1; i >= 0; i--) {
        int step = 1 + i / MESSAGES_PER_STEP;
        trial.sender.send(step);
      }
      trial.sender.advanceTo(steps + 1);
      trial.catchUp();
      Federate receiver = trial.receiver;
      for (int step = 1; step <= steps; step++) {
        request.make(receiver.rti, receiver.time(step));
        receiver.await(Callback.GRANT, 1).await(Callback.INTERACTION, MESSAGES_PER_STEP);
      }
    };
  }

  private static List<MessageRetractionHandle> sendAhead(Federate sender, int count)
      throws RTIexception {
    List<MessageRetractionHandle> handles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      handles.add(sender.send(2 + i));
    }
    return handles;
  }

  private static void retract(Federate sender, List<MessageRetractionHandle> handles)
      throws RTIexception {
    for (MessageRetractionHandle handle : handles) {
      sender.rti.retract(handle);
    }
  }

  private static void flush(Trial trial, int size) throws RTIexception {
    manageTime(trial);
    trial.start();
    sendAhead(trial.sender, size);
    flushAll(trial, size);
  }

  private static void flushAll(Trial trial, int queued) throws RTIexception {
    trial.catchUp();
    trial.receiver.rti.flushQueueRequest(trial.receiver.time(0.5));
    trial.receiver.await(Callback.GRANT, 1).await(Callback.INTERACTION, queued);
  }

  /** The sender takes all its steps, with a message in each, before the receiver takes any. */
  private static void runAhead(Trial trial, int size) throws RTIexception {
    manageTime(trial);
    int steps = size / MESSAGES_PER_STEP;
    trial.start();
    for (int step = 1; step <= steps; step++) {
      trial.sender.send(step + 0.5);
      trial.sender.advanceTo(step);
    }
    for (int step = 1; step <= steps; step++) {
      trial.receiver.advanceTo(step + 0.5).await(Callback.INTERACTION, 1);
    }
  }

  /** Half of what is in a constrained receiver's queue is retracted. */
  private static void retractQueued(Trial trial, int size) throws RTIexception {
    manageTime(trial);
    List<MessageRetractionHandle> handles = sendAhead(trial.sender, size);
    trial.start();
    retract(trial.sender, handles.subList(size / 2, size));
    flushAll(trial, size / 2);
  }

  /** The same while the messages wait at a receiver that is not constrained. */
  private static void retractWaiting(Trial trial, int size) throws RTIexception {
    trial.receiver.subscribe();
    List<MessageRetractionHandle> handles = sendAhead(trial.sender.publish().regulate(), size);
    trial.start();
    retract(trial.sender, handles.subList(size / 2, size));
    trial.catchUp();
    trial.receiver.await(Callback.INTERACTION, size / 2);
  }

  private static void retractDelivered(Trial trial, int size) throws RTIexception {
    manageTime(trial);
    List<MessageRetractionHandle> handles = sendAhead(trial.sender, size);
    flushAll(trial, size);
    trial.start();
    retract(trial.sender, handles);
    trial.receiver.rti.enableAsynchronousDelivery();
    trial.receiver.await(Callback.RETRACTION, size);
  }

  /** Every object is deleted at a time that the sender reaches only with its last step. */
  private static void deleteInTheFuture(Trial trial, int size) throws RTIexception {
    manageTime(trial);
    Federate sender = trial.sender;
    List<ObjectInstanceHandle> objects = ObjectJobs.discovered(trial, size);
    int steps = size / MESSAGES_PER_STEP;
    trial.start();
    for (ObjectInstanceHandle object : objects) {
      sender.rti.deleteObjectInstance(object, NO_TAG, sender.time(steps));
    }
    for (int step = 1; step <= steps; step++) {
      sender.advanceTo(step);
    }
    trial.receiver.advanceTo(steps).await(Callback.REMOVAL, size);
  }
}
