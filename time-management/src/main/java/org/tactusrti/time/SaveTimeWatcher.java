package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import org.tactusrti.time.galt.GaltAlgorithm;

/**
 * Finds out when a time has passed for the whole federation, under any GALT algorithm: it is a
 * constrained federate inside the FedExec that subscribes to nothing and asks for that time.
 */
final class SaveTimeWatcher<T extends LogicalTime<T, ?>> implements FederateTime.Host<Object> {
  final int handle;
  private final Runnable whenPassed;
  private final T when;
  private final FederateTime<T, Object> time;
  private final Deque<byte[]> in = new ArrayDeque<>();
  private final Deque<byte[]> out = new ArrayDeque<>();

  SaveTimeWatcher(
      int handle, TimeType<T> timeType, GaltAlgorithm algorithm, T when, Runnable whenPassed) {
    this.handle = handle;
    this.when = when;
    this.whenPassed = whenPassed;
    this.time = new FederateTime<>(timeType, algorithm, this);
    time.enableConstraint();
  }

  @Override
  public void send(SignalChannel channel, byte[] signal) {
    out.add(signal);
  }

  /** No message is routed here. */
  @Override
  public boolean wants(Object message) {
    return false;
  }

  /** Only a regulator's request can fail. */
  @Override
  public void requestFailed(String reason) {}

  /** The failure is thrown next, and ends the federation. */
  @Override
  public void algorithmFailed(PluginFailure failure) {}

  void take(byte[] signal) {
    in.add(signal);
  }

  /** Takes what has come and passes on its answers. Says whether there was anything to do. */
  boolean run(Timekeeper<T> keeper) {
    if (in.isEmpty() && out.isEmpty()) {
      return false;
    }
    while (!in.isEmpty()) {
      byte[] signal = in.remove();
      time.input().signal(signal, 0, signal.length);
    }
    time.input().settle();
    for (TimeEvent event; (event = time.grants().poll()) != null; ) {
      if (event == TimeEvent.GRANT) {
        whenPassed.run();
      } else {
        time.advance(Advance.TIME, when);
      }
    }
    while (!out.isEmpty()) {
      keeper.signal(handle, out.remove());
    }
    return true;
  }
}
