package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltMember;
import org.tactusrti.time.galt.Stance;

/** The LRC's side of {@link Mattern}: reports each change, and applies bounds once they hold. */
final class MatternMember<T extends LogicalTime<T, ?>> implements GaltMember<T> {
  /** A member in one long advance has no other reason to acknowledge, and both sides would grow. */
  private static final int MOST_UNREPORTED = 32;

  private final Host<T> host;
  private int colour;
  private int sent;
  private VectorCounter unreported = new VectorCounter();

  /** The highest colour of each sender that a report has acknowledged. */
  private final Map<Integer, Integer> acknowledged = new HashMap<>();

  /** Whether the last report acknowledged part of a batch while waiting to be woken. */
  private boolean splitBatch;

  private boolean wakeable;

  /** Messages received less messages owed; {@code debts} counts the negative entries. */
  private final VectorCounter balance = new VectorCounter();

  private int debts;
  private @Nullable Bound<T> deferred;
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
  public void received(int sender, int colour, T stamp) {
    Batch batch = new Batch(sender, colour);
    unreported.add(batch, 1);
    splitBatch |= wakeable && colour - acknowledged.getOrDefault(sender, colour - 1) <= 0;
    if (balance.add(batch, 1) == 0) {
      debts--;
      applyIfPaid();
    }
  }

  @Override
  public void changed() {
    report(false);
  }

  @Override
  public void refresh(Runnable done) {
    queries.add(done);
    report(true);
  }

  /**
   * The coordinator knows only the least timestamp of a batch. If the acknowledged part held it,
   * the promise is needlessly low until the rest is acknowledged too.
   */
  @Override
  public void settle() {
    if (splitBatch || unreported.size() > MOST_UNREPORTED) {
      report(false);
    }
  }

  private void report(boolean query) {
    Stance<T> stance = host.stance();
    Stance.Request<T> request = stance.request();
    wakeable = request != null && request.wakeable();
    splitBatch = false;
    unreported.forEach(
        (batch, count) ->
            acknowledged.merge(batch.sender(), batch.colour(), (a, b) -> a - b > 0 ? a : b));
    host.send(new Report<>(colour, sent, unreported, stance, query)::write);
    unreported = new VectorCounter();
    if (sent > 0) {
      colour++;
      sent = 0;
    }
  }

  @Override
  public void lower(Bound<T> floor) {
    if (deferred != null) {
      deferred = deferred.min(floor);
    }
  }

  @Override
  public void control(ControlReader<T> message) {
    Ruling<T> ruling = Ruling.read(message);
    ruling
        .owed()
        .forEach(
            (batch, count) -> {
              int left = balance.add(batch, -count);
              if (left < 0 && left + count >= 0) {
                debts++;
              }
            });
    deferred = deferred == null ? ruling.galt() : deferred.max(ruling.galt());
    answered += ruling.queries();
    applyIfPaid();
    host.answer(ruling.petition(), ruling.accepted());
  }

  private void applyIfPaid() {
    if (debts == 0 && deferred != null) {
      host.galt(deferred);
      deferred = null;
      for (; answered > 0; answered--) {
        queries.remove().run();
      }
    }
  }
}
