package org.tactusrti.devs.realtime;

import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * One turn of an activity on a worker. The queue of ended pieces publishes what the worker wrote.
 */
final class ActivityPiece {
  final Task task;
  final Activity activity;
  private final int index;
  private final TimeScale timeScale;
  private final Queue<ActivityPiece> ended;

  volatile boolean interrupted;
  long start;
  long end;
  boolean done;
  @Nullable Throwable failure;

  ActivityPiece(Task task, Activity activity, TimeScale timeScale, Queue<ActivityPiece> ended) {
    this.task = task;
    this.activity = activity;
    this.index = task.model.piecesDone;
    this.timeScale = timeScale;
    this.ended = ended;
  }

  void begin() {
    start = timeScale.now();
  }

  void work() {
    try {
      activity.work().run(index);
      done = true;
    } catch (InterruptedException | InterruptedIOException | ClosedByInterruptException e) {
      failure = interrupted ? null : e;
    } catch (Exception | Error e) {
      failure = e;
    }
  }

  void end() {
    end = timeScale.now();
    ended.add(this);
    timeScale.clock.wake();
  }
}
