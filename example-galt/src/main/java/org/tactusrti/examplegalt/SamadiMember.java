package org.tactusrti.examplegalt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltMember;
import org.tactusrti.time.galt.Stance;

/**
 * The LRC's side of {@link Samadi}: reports every change and arrival, and takes the GALT it is
 * told.
 */
final class SamadiMember<T extends LogicalTime<T, ?>> implements GaltMember<T> {
  private final Host<T> host;
  private final List<Integer> unacknowledged = new ArrayList<>();
  private final Deque<Runnable> queries = new ArrayDeque<>();
  private int sent;

  SamadiMember(Host<T> host) {
    this.host = host;
  }

  @Override
  public int sending(T stamp) {
    sent++;
    return 0;
  }

  @Override
  public void received(int sender, int colour, T stamp) {
    unacknowledged.add(sender);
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

  @Override
  public void lower(Bound<T> floor) {
    // Each GALT goes to the host as it comes, so none is kept here.
  }

  @Override
  public void control(ControlReader<T> message) {
    host.galt(message.bound());
    for (int answered = message.number(); answered > 0; answered--) {
      queries.remove().run();
    }
  }

  @Override
  public void settle() {
    // A refusal is always safe: it only drops a best-effort message.
    for (Stance.Petition<T> petition; (petition = host.stance().petition()) != null; ) {
      host.answer(petition.serial(), false);
    }
    if (!unacknowledged.isEmpty()) {
      report(false);
    }
  }

  private void report(boolean query) {
    host.send(new SamadiReport<>(sent, query, host.stance(), List.copyOf(unacknowledged))::write);
    unacknowledged.clear();
  }
}
