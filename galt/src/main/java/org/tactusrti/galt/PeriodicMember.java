package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;

/** The LRC's side of {@link PeriodicMattern}. It sends only in answer to a request. */
final class PeriodicMember<T extends LogicalTime<T, ?>> extends CountingMember<T>
    implements Consumer<ControlWriter<T>> {
  /** What happens now is in the answers to the next request, and in the GALT of the one after. */
  private static final int ROUNDS_TO_A_RESULT = 2;

  private record Query(long round, Runnable done) {}

  private final Deque<Query> queries = new ArrayDeque<>();
  private long rounds;
  private int cut = PeriodicCoordinator.UNCUT;
  private int sent;
  private boolean unanswered;

  /** The round whose request brought the last GALT. */
  private long galtRound;

  /** How many of the coming GALTs are late because the member has waited for a message. */
  private int lateGalts;

  PeriodicMember(Host<T> host) {
    super(host);
  }

  @Override
  public int sending(T stamp) {
    sent++;
    return cut;
  }

  @Override
  public void changed() {
    // A new request has not waited for any message that has arrived.
    lateGalts = 0;
    answerIfDue();
  }

  /** Waits for the result of a round that is yet to begin. */
  @Override
  public void refresh(Runnable done) {
    lateGalts = 0;
    queries.add(new Query(rounds + ROUNDS_TO_A_RESULT, done));
  }

  /** Takes a request, whose fields are listed in {@link PeriodicCoordinator}. */
  @Override
  public void control(ControlReader<T> request) {
    rounds++;
    // (2): the cut.
    cut = request.number();
    if (request.flag()) {
      deferred = request.bound();
      galtRound = rounds;
    }
    readOwed(request);
    host.answer(request.number(), request.flag());
    if (incompleteSenders == 0) {
      takeGalt();
    }
    unanswered = true;
    answerIfDue();
  }

  @Override
  void completed() {
    lateGalts = ROUNDS_TO_A_RESULT + (deferred == null ? 0 : 1);
    takeGalt();
    answerIfDue();
  }

  /** (4): answer once the white messages that the control vector tells of have arrived. */
  private void answerIfDue() {
    if (unanswered && (incompleteSenders == 0 || !host.isConstrained())) {
      unanswered = false;
      host.send(this);
    }
  }

  /**
   * (3): if the flag was set. It waits for what was red in that round, which may be a retraction.
   */
  private void takeGalt() {
    if (deferred != null) {
      if (lateGalts > 0) {
        lateGalts--;
        host.awaitsTransientMessage();
      }
      host.galt(deferred);
      deferred = null;
      while (!queries.isEmpty() && queries.getFirst().round() <= galtRound) {
        queries.remove().done().run();
      }
    }
  }

  /** Writes a {@link RoundAnswer}. (5): the counter of what has arrived starts again. */
  @Override
  public void accept(ControlWriter<T> out) {
    writeReceived(out.number(sent));
    out.stance(host.stance()).flag(host.isConstrained());
  }
}
