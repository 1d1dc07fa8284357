package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.Stance;

/**
 * The LRC's side of {@link Mattern}. It reports each change, and applies a GALT once that holds.
 */
final class MatternMember<T extends LogicalTime<T, ?>> extends CountingMember<T>
    implements Consumer<ControlWriter<T>> {
  /**
   * A member that is in one long advance, or never advances, has no other reason to report, and the
   * coordinator must remember each batch until it does.
   */
  private static final int MOST_UNREPORTED_BATCHES = 32;

  private int colour;

  /** How many messages it has sent in the present colour. */
  private int sent;

  /** Whether the last report said that a message would wake the federate. */
  private boolean wakeable;

  private boolean querying;
  private final Deque<Runnable> queries = new ArrayDeque<>();
  private int answered;

  MatternMember(Host<T> host) {
    super(host);
  }

  @Override
  public int sending(T stamp) {
    sent++;
    return colour;
  }

  @Override
  public void senderLost(int handle) {
    super.senderLost(handle);
    host.send(this);
  }

  @Override
  public void changed() {
    host.send(this);
  }

  @Override
  public void refresh(Runnable done) {
    queries.add(done);
    querying = true;
    host.send(this);
  }

  /**
   * The coordinator knows only the least timestamp of a batch. If the acknowledged part held it,
   * the promise is needlessly low until the rest is acknowledged too.
   */
  @Override
  public void settle() {
    if ((splitBatch && wakeable) || unreportedBatches > MOST_UNREPORTED_BATCHES) {
      host.send(this);
    }
  }

  /** Makes a cut, and writes the {@link CutReport} of it. */
  @Override
  public void accept(ControlWriter<T> out) {
    out.number(sent);
    if (sent != 0) {
      colour++;
      sent = 0;
    }
    writeReceived(out);
    Stance<T> stance = host.stance();
    out.stance(stance).flag(querying);
    Stance.Request<T> request = stance.request();
    wakeable = request != null && request.wakeable();
    querying = false;
  }

  /** Takes an update, whose fields are listed in {@link Mattern}. */
  @Override
  public void control(ControlReader<T> update) {
    Bound<T> galt = update.bound();
    readOwed(update);
    deferred = deferred == null ? galt : deferred.max(galt);
    answered += update.number();
    if (incompleteSenders == 0) {
      completed();
    } else {
      host.awaitsTransientMessage();
    }
    host.answer(update.number(), update.flag());
  }

  @Override
  void completed() {
    if (deferred != null) {
      host.galt(deferred);
      deferred = null;
      while (answered > 0) {
        answered--;
        queries.remove().run();
      }
    }
  }
}
