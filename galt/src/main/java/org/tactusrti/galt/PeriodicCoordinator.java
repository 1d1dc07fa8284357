package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltCoordinator;

/**
 * The FedExec's side of {@link PeriodicMattern}: a round each period, for as long as it has
 * members.
 */
final class PeriodicCoordinator<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
  /**
   * The colour of a joiner's messages until its first round. It is never a cut's, so always white.
   */
  static final int UNCUT = 0;

  private final Host<T> host;
  private final Duration period;
  private final Map<Integer, Account> accounts = new LinkedHashMap<>();
  private final GaltSolver<T> solver;
  private int cut = after(UNCUT);
  private int awaited;
  private boolean timerSet;

  PeriodicCoordinator(Host<T> host, Duration period) {
    this.host = host;
    this.period = period;
    this.solver = new GaltSolver<>(host.axis());
  }

  static int after(int cut) {
    return cut % Integer.MAX_VALUE + 1;
  }

  /** A joiner takes no part in the round under way. */
  @Override
  public void join(int member) {
    accounts.put(member, new Account(solver.join(member)));
  }

  @Override
  public void leave(int member) {
    Account account = requireNonNull(accounts.remove(member));
    solver.leave(account.state);
    awaited -= account.asked && !account.answered ? 1 : 0;
  }

  @Override
  public void regulate(int member, Bound<T> floor) {
    solver.regulate(account(member).state, floor);
  }

  @Override
  public void deregulate(int member) {
    account(member).state.deregulate();
  }

  /** Receivers would count a message of a later colour as red, and never end the round. */
  @Override
  public void check(int sender, int colour, T stamp) {
    if (colour != cut && colour != UNCUT && after(colour) != cut) {
      throw new IllegalArgumentException("a message has colour " + colour + " in round " + cut);
    }
    solver.requireKept(account(sender).state, stamp);
  }

  @Override
  public void routed(int sender, int colour, int receiver, T stamp) {
    Account account = account(receiver);
    (colour == cut ? account.red : account.white).add(1, Bound.at(stamp));
  }

  @Override
  public void handed(int sender, int colour) {
    Account account = account(sender);
    account.handed++;
    merge(account);
  }

  @Override
  public void control(int member, ControlReader<T> message) {
    Account account = account(member);
    if (!account.asked || account.answered || account.answer != null) {
      throw new IllegalArgumentException("a federate answers each round once, and only when asked");
    }
    account.answer = RoundAnswer.read(message);
    merge(account);
  }

  /** (6): an answer counts once all that its member sent before it has been routed. */
  private void merge(Account account) {
    RoundAnswer<T> answer = account.answer;
    if (answer != null && account.handed - answer.sent() >= 0) {
      account.answer = null;
      account.answered = true;
      awaited--;
      account.white.received = answer.whiteReceived();
      account.red.received = answer.redReceived();
      account.state.update(answer.stance(), account.inTransit());
      solver.decide(account.state, answer.stance().petition());
    }
  }

  /** (8): the next round follows the end of this one by a period. */
  @Override
  public void settle() {
    if (awaited == 0 && !timerSet && !accounts.isEmpty()) {
      timerSet = true;
      host.after(period, this::startRound);
    }
  }

  /** (1): asks every member, and gives each the result of the last round. */
  private void startRound() {
    timerSet = false;
    // (7): the flag is set when the control vector and the first counters sum to zero.
    boolean flag =
        accounts.values().stream().allMatch(account -> !account.asked || account.white.isSettled());
    accounts.values().forEach(account -> account.state.inTransit(account.inTransit()));
    if (flag) {
      cut = after(cut);
    }
    awaited = accounts.size();
    accounts.forEach(
        (member, account) -> {
          MemberState<T> state = account.state;
          Bound<T> galt = null;
          if (flag) {
            galt = solver.galt(state);
            state.issued = state.issued.max(galt);
            account.turnRedToWhite();
          }
          account.asked = true;
          account.answered = false;
          host.send(
              member,
              new RoundRequest<>(cut, account.white.routed, galt, state.petition, state.accepted)
                  ::write);
        });
  }

  private Account account(int member) {
    return requireNonNull(accounts.get(member));
  }

  /** The messages of one colour to one member. */
  private final class ColourCount {
    int routed;
    int received;
    private Bound<T> least = host.axis().end();

    void add(int count, Bound<T> stamp) {
      least = inTransit().min(stamp);
      routed += count;
    }

    boolean isSettled() {
      return routed == received;
    }

    Bound<T> inTransit() {
      return isSettled() ? host.axis().end() : least;
    }
  }

  private final class Account {
    final MemberState<T> state;
    final ColourCount white = new ColourCount();
    ColourCount red = new ColourCount();
    int handed;
    boolean asked;
    boolean answered;
    @Nullable RoundAnswer<T> answer;

    Account(MemberState<T> state) {
      this.state = state;
    }

    Bound<T> inTransit() {
      return white.inTransit().min(red.inTransit());
    }

    void turnRedToWhite() {
      white.add(red.routed, red.inTransit());
      white.received += red.received;
      red = new ColourCount();
    }
  }
}
