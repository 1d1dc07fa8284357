package org.tactusrti.benchmarks.growth;

import static org.tactusrti.benchmarks.growth.JobFederate.NO_TAG;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.List;

/** Jobs of time management. The sender regulates, with a lookahead of 1. */
final class TimeJobs {
  static final List<BulkJob> ALL =
      List.of(
          new BulkJob("tar", advancing(RTIambassador::timeAdvanceRequest)),
          new BulkJob("tara", advancing(RTIambassador::timeAdvanceRequestAvailable)),
          new BulkJob("nmr", advancing(RTIambassador::nextMessageRequest)),
          new BulkJob("nmra", advancing(RTIambassador::nextMessageRequestAvailable)),
          new BulkJob("flush", TimeJobs::flush),
          new BulkJob("run-ahead", TimeJobs::runAhead),
          new BulkJob("run-ahead-null", "null-message", TimeJobs::runAhead),
          new BulkJob("retract-queued", TimeJobs::retractQueued),
          new BulkJob("retract-waiting", TimeJobs::retractWaiting),
          new BulkJob("retract-delivered", TimeJobs::retractDelivered),
          new BulkJob("future-deletes", TimeJobs::deleteInTheFuture));

  /** Each advance costs a system call or more, so it takes this many messages. */
  private static final int MESSAGES_PER_STEP = 5;

  @FunctionalInterface
  private interface Request {
    void make(RTIambassador rti, HLAfloat64Time time) throws RTIexception;
  }

  private TimeJobs() {}

  private static void manageTime(JobRun run) throws RTIexception {
    run.sender.publish().regulate();
    run.receiver.subscribe().constrain();
  }

  /** All messages are queued, the latest first, before the receiver takes its first step. */
  private static BulkJob.Script advancing(Request request) {
    return (run, size) -> {
      manageTime(run);
      int steps = size / MESSAGES_PER_STEP;
      run.start();
      for (int i = steps * MESSAGES_PER_STEP - 1; i >= 0; i--) {
        int step = 1 + i / MESSAGES_PER_STEP;
        run.sender.send(step);
      }
      run.sender.advanceTo(steps + 1);
      run.catchUp();
      JobFederate receiver = run.receiver;
      for (int step = 1; step <= steps; step++) {
        request.make(receiver.rti, receiver.time(step));
        receiver
            .await(CountedCallback.GRANT, 1)
            .await(CountedCallback.INTERACTION, MESSAGES_PER_STEP);
      }
    };
  }

  private static List<MessageRetractionHandle> sendAhead(JobFederate sender, int count)
      throws RTIexception {
    List<MessageRetractionHandle> handles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      handles.add(sender.send(2 + i));
    }
    return handles;
  }

  private static void retract(JobFederate sender, List<MessageRetractionHandle> handles)
      throws RTIexception {
    for (MessageRetractionHandle handle : handles) {
      sender.rti.retract(handle);
    }
  }

  private static void flush(JobRun run, int size) throws RTIexception {
    manageTime(run);
    run.start();
    sendAhead(run.sender, size);
    flushAll(run, size);
  }

  private static void flushAll(JobRun run, int queued) throws RTIexception {
    run.catchUp();
    run.receiver.rti.flushQueueRequest(run.receiver.time(0.5));
    run.receiver.await(CountedCallback.GRANT, 1).await(CountedCallback.INTERACTION, queued);
  }

  /** The sender takes all its steps, with a message in each, before the receiver takes any. */
  private static void runAhead(JobRun run, int size) throws RTIexception {
    manageTime(run);
    int steps = size / MESSAGES_PER_STEP;
    run.start();
    for (int step = 1; step <= steps; step++) {
      run.sender.send(step + 0.5);
      run.sender.advanceTo(step);
    }
    for (int step = 1; step <= steps; step++) {
      run.receiver.advanceTo(step + 0.5).await(CountedCallback.INTERACTION, 1);
    }
  }

  /** Half of what is in a constrained receiver's queue is retracted. */
  private static void retractQueued(JobRun run, int size) throws RTIexception {
    manageTime(run);
    List<MessageRetractionHandle> handles = sendAhead(run.sender, size);
    run.start();
    retract(run.sender, handles.subList(size / 2, size));
    flushAll(run, size / 2);
  }

  /** The same while the messages wait at a receiver that is not constrained. */
  private static void retractWaiting(JobRun run, int size) throws RTIexception {
    run.receiver.subscribe();
    List<MessageRetractionHandle> handles = sendAhead(run.sender.publish().regulate(), size);
    run.start();
    retract(run.sender, handles.subList(size / 2, size));
    run.catchUp();
    run.receiver.await(CountedCallback.INTERACTION, size / 2);
  }

  private static void retractDelivered(JobRun run, int size) throws RTIexception {
    manageTime(run);
    List<MessageRetractionHandle> handles = sendAhead(run.sender, size);
    flushAll(run, size);
    run.start();
    retract(run.sender, handles);
    run.receiver.rti.enableAsynchronousDelivery();
    run.receiver.await(CountedCallback.RETRACTION, size);
  }

  /** Every object is deleted at a time that the sender reaches only with its last step. */
  private static void deleteInTheFuture(JobRun run, int size) throws RTIexception {
    manageTime(run);
    JobFederate sender = run.sender;
    List<ObjectInstanceHandle> objects = ObjectJobs.discovered(run, size);
    int steps = size / MESSAGES_PER_STEP;
    run.start();
    for (ObjectInstanceHandle object : objects) {
      sender.rti.deleteObjectInstance(object, NO_TAG, sender.time(steps));
    }
    for (int step = 1; step <= steps; step++) {
      sender.advanceTo(step);
    }
    run.receiver.advanceTo(steps).await(CountedCallback.REMOVAL, size);
  }
}
