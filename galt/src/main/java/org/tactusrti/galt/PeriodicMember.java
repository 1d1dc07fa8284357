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

/** The LRC's side of {@link PeriodicMattern}. It sends only in answer to a request. */
final class PeriodicMember<T extends LogicalTime<T, ?>> implements GaltMember<T> {
  private record Query(long round, Runnable done) {}

  private final Host<T> host;
  private final Deque<Query> queries = new ArrayDeque<>();
  private long rounds;
  private @Nullable Integer cut;
  private int sent;

  /** The first vector counter: what was received of all colours before the cut. */
  private int white;

  /** The second, by colour, since a message can bring the next colour before its request does. */
  private final Map<Integer, Integer> red = new HashMap<>();

  private @Nullable RoundRequest<T> unanswered;

  /** The GALT that the unanswered request brought. */
  private @Nullable Bound<T> galt;

  PeriodicMember(Host<T> host) {
    this.host = host;
  }

  @Override
  public int sending(T stamp) {
    sent++;
    return cut == null ? PeriodicCoordinator.UNCUT : cut;
  }

  @Override
  public void received(int sender, int colour, T stamp) {
    if (cut != null && colour != cut && colour != PeriodicCoordinator.after(cut)) {
      white++;
    } else {
      red.merge(colour, 1, Integer::sum);
    }
    answerIfDue();
  }

  @Override
  public void changed() {}

  /** Waits for the result of a round that is yet to begin. */
  @Override
  public void refresh(Runnable done) {
    queries.add(new Query(rounds + 2, done));
  }

  @Override
  public void lower(Bound<T> floor) {
    if (galt != null) {
      galt = galt.min(floor);
    }
  }

  @Override
  public void control(ControlReader<T> message) {
    RoundRequest<T> request = RoundRequest.read(message);
    rounds++;
    // (2) and (5): cut, and let the second counter become part of the first.
    cut = request.cut();
    red.entrySet()
        .removeIf(
            count -> {
              boolean beforeCut = count.getKey() != request.cut();
              white += beforeCut ? count.getValue() : 0;
              return beforeCut;
            });
    galt = request.galt();
    host.answer(request.petition(), request.accepted());
    unanswered = request;
    answerIfDue();
  }

  /**
   * (3): if the flag is set. It waits for what was red in that round, which may be a retraction.
   */
  private void takeGalt() {
    if (galt != null) {
      host.galt(galt);
      galt = null;
      while (!queries.isEmpty() && queries.getFirst().round() <= rounds) {
        queries.remove().done().run();
      }
    }
  }

  /** (4): answer once the white messages that the control vector tells of have arrived. */
  private void answerIfDue() {
    if (unanswered != null && white - unanswered.whiteDue() >= 0) {
      takeGalt();
      host.send(
          new RoundAnswer<>(sent, white, red.getOrDefault(unanswered.cut(), 0), host.stance())
              ::write);
      unanswered = null;
    }
  }
}
