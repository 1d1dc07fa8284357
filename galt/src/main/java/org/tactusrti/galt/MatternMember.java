package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltMember;
import org.tactusrti.time.galt.Stance;

/**
 * The LRC's side of {@link Mattern}. It reports each change, and applies a GALT once that holds.
 */
final class MatternMember<T extends LogicalTime<T, ?>>
    implements GaltMember<T>, Consumer<ControlWriter<T>> {
  /**
   * A member in one long advance has no other reason to report, and the coordinator must remember
   * each batch (one sender's messages of one colour) until it does.
   */
  private static final int MOST_UNREPORTED_BATCHES = 32;

  /** What has come from one other member. */
  private static final class Sender {
    final int handle;
    int received;

    /** How many of its messages the updates have said must arrive. */
    int owed;

    /** The colour of its last message. */
    int colour;

    /** How many more of its messages must arrive before the deferred GALT applies. */
    int missing;

    /** How many of its messages no report has acknowledged. If any, it is in a list. */
    int unreported;

    @Nullable Sender nextUnreported;

    Sender(int handle) {
      this.handle = handle;
    }
  }

  private final Host<T> host;
  private int colour;

  /** How many messages it has sent in the present colour. */
  private int sent;

  private final HandleTable<Sender> senders = new HandleTable<>();
  private @Nullable Sender firstUnreported;
  private int unreportedBatches;

  /** Whether the last report said that a message would wake the federate. */
  private boolean wakeable;

  /** Whether that report has turned out to acknowledge only a part of a batch. */
  private boolean splitBatch;

  private boolean querying;

  /** A GALT that applies once no sender has messages missing, and how many senders do. */
  private @Nullable Bound<T> deferred;

  private int incompleteSenders;
  private final Deque<Runnable> queries = new ArrayDeque<>();
  private int answered;

  MatternMember(Host<T> host) {
    this.host = host;
  }

  @Override
  public int sending(T stamp) {
    sent++;
    return colour;
  }

  @Override
  public void received(int handle, int colour, T stamp) {
    Sender sender = sender(handle);
    if (sender.unreported++ == 0) {
      splitBatch |= wakeable && colour == sender.colour && sender.received != 0;
      sender.nextUnreported = firstUnreported;
      firstUnreported = sender;
      unreportedBatches++;
    } else if (colour != sender.colour) {
      unreportedBatches++;
    }
    sender.colour = colour;
    sender.received++;
    if (sender.missing > 0 && --sender.missing == 0) {
      incompleteSenders--;
      applyIfComplete();
    }
  }

  private Sender sender(int handle) {
    Sender sender = senders.get(handle);
    if (sender == null) {
      sender = new Sender(handle);
      senders.add(handle, sender);
    }
    return sender;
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
    if (splitBatch || unreportedBatches > MOST_UNREPORTED_BATCHES) {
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
    for (Sender sender = firstUnreported; sender != null; sender = sender.nextUnreported) {
      out.number(sender.handle).number(sender.unreported);
      sender.unreported = 0;
    }
    Stance<T> stance = host.stance();
    out.number(Mattern.NO_SENDER).stance(stance).flag(querying);
    Stance.Request<T> request = stance.request();
    wakeable = request != null && request.wakeable();
    firstUnreported = null;
    unreportedBatches = 0;
    splitBatch = false;
    querying = false;
  }

  @Override
  public void lower(Bound<T> floor) {
    if (deferred != null) {
      deferred = deferred.min(floor);
    }
  }

  /** Takes an update, whose fields are listed in {@link Mattern}. */
  @Override
  public void control(ControlReader<T> update) {
    Bound<T> galt = update.bound();
    for (int handle; (handle = update.number()) != Mattern.NO_SENDER; ) {
      Sender sender = sender(handle);
      sender.owed += update.number();
      int missing = sender.owed - sender.received;
      if (missing > sender.missing) {
        incompleteSenders += sender.missing == 0 ? 1 : 0;
        sender.missing = missing;
      }
    }
    deferred = deferred == null ? galt : deferred.max(galt);
    answered += update.number();
    applyIfComplete();
    host.answer(update.number(), update.flag());
  }

  private void applyIfComplete() {
    if (incompleteSenders == 0 && deferred != null) {
      host.galt(deferred);
      deferred = null;
      for (; answered > 0; answered--) {
        queries.remove().run();
      }
    }
  }
}
