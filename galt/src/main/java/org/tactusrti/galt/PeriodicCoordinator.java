package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltCoordinator;

/**
 * The FedExec's side of {@link PeriodicMattern}: a round each period, for as long as it has
 * members.
 *
 * <p>A request, the paper's {@code REQ_CTRL_MSG}, has these fields: the colour of messages sent
 * from now on, whether a GALT follows, that GALT, the {@link VectorCounter} of the member's white
 * messages, the serial of its last petition, and whether that was accepted.
 */
final class PeriodicCoordinator<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
  /**
   * The colour of a joiner's messages until its first round. It is never a cut's, so always white.
   */
  static final int UNCUT = 0;

  private final Host<T> host;
  private final Duration period;
  private final Map<Integer, Account> accounts = new LinkedHashMap<>();
  private final HandleTable<MessagesInTransit.Source> sources = new HandleTable<>();
  private final GaltSolver<T> solver;
  private int cut = after(UNCUT);

  /** The GALT flag of the present round's requests. */
  private boolean flag;

  private int awaited;
  private boolean timerSet;

  PeriodicCoordinator(Host<T> host, Duration period) {
    this.host = host;
    this.period = period;
    this.solver = new GaltSolver<>(host.axis());
  }

  /** Cuts wrap around, and are compared by their difference. */
  private static int after(int cut) {
    return cut + 1 == UNCUT ? UNCUT + 1 : cut + 1;
  }

  /** A joiner takes no part in the round under way. */
  @Override
  public void join(int member) {
    Account account = new Account(member);
    accounts.put(member, account);
    sources.add(member, account.source);
  }

  @Override
  public void leave(int member) {
    Account account = requireNonNull(accounts.remove(member));
    solver.leave(account.state);
    awaited -= account.asked && !account.answered ? 1 : 0;
    sources.remove(member);
    account.source.left = true;
    for (Account other : accounts.values()) {
      other.inTransit.senderLeft(member);
    }
  }

  @Override
  public void lose(int member, int[] receivers) {
    boundByMessagesInTransit();
    Account lost = account(member);
    Bound<T> promise = solver.earliestUnreported(lost.state);
    if (!promise.reaches(host.axis().end())) {
      for (int receiver : receivers) {
        account(receiver).inTransit.senderLost(lost.source, promise);
      }
    }
    leave(member);
  }

  @Override
  public void regulate(int member, Bound<T> floor) {
    solver.regulate(account(member).state, floor);
  }

  @Override
  public void deregulate(int member) {
    account(member).state.deregulate();
  }

  /** An honest message has the colour of this cut or the last, or is a joiner's. */
  @Override
  public void check(int sender, int colour, T stamp) {
    if (colour != cut && colour != UNCUT && after(colour) != cut) {
      throw new IllegalArgumentException("a message has colour " + colour + " in round " + cut);
    }
    solver.requireKept(account(sender).state, stamp);
  }

  @Override
  public void routed(int sender, int colour, int receiver, T stamp) {
    expect(sender, colour, receiver, Bound.at(stamp), 1);
  }

  @Override
  public void routedDirect(int sender, int colour, T least, int count, int[] receivers) {
    for (int receiver : receivers) {
      expect(sender, colour, receiver, Bound.at(least), count);
    }
    Account account = account(sender);
    account.handed += count;
    merge(account);
  }

  private void expect(int sender, int colour, int receiver, Bound<T> least, int count) {
    account(receiver)
        .inTransit
        .add(account(sender).source, colour == cut ? cut : cut - 1, least, count);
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
    account.answer = new RoundAnswer<>(message);
    merge(account);
  }

  /** (6): an answer counts once all that its member sent before it has been routed. */
  private void merge(Account account) {
    RoundAnswer<T> answer = account.answer;
    if (answer != null && account.handed - answer.sent >= 0) {
      account.inTransit.acknowledge(answer.received);
      account.answer = null;
      account.answered = true;
      awaited--;
      account.constrained = answer.constrained;
      account.state.update(answer.stance, account.inTransit.least());
      solver.decide(account.state, answer.stance.petition());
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
    // (7): the flag is set when every white message has been acknowledged.
    flag = true;
    for (Account account : accounts.values()) {
      flag &= !account.constrained || !account.inTransit.hasOtherThan(cut);
    }
    if (flag) {
      cut = after(cut);
    }
    boundByMessagesInTransit();
    for (Account account : accounts.values()) {
      account.source.openColour = cut;
    }
    awaited = accounts.size();
    for (Account account : accounts.values()) {
      account.asked = true;
      account.answered = false;
      host.send(account.state.handle, account);
    }
  }

  private void boundByMessagesInTransit() {
    for (Account account : accounts.values()) {
      account.state.inTransit(account.inTransit.least());
    }
  }

  private Account account(int member) {
    return requireNonNull(accounts.get(member));
  }

  private final class Account implements Consumer<ControlWriter<T>> {
    final MemberState<T> state;
    final MessagesInTransit.Source source;
    final MessagesInTransit<T> inTransit = new MessagesInTransit<>(host.axis(), sources);
    int handed;
    boolean asked;
    boolean answered;
    @Nullable RoundAnswer<T> answer;

    /** By its last answer. If not, its white messages do not keep the flag down. */
    boolean constrained;

    Account(int member) {
      state = solver.join(member);
      source = new MessagesInTransit.Source(member);
    }

    /**
     * Writes a request. A member that still waits for the messages of its last GALT gets no new
     * one, or steady traffic on a slow link would defer every GALT for ever.
     */
    @Override
    public void accept(ControlWriter<T> out) {
      boolean hasGalt = flag && !inTransit.isOwing();
      out.number(cut).flag(hasGalt);
      if (hasGalt) {
        Bound<T> galt = solver.galt(state);
        state.issued = state.issued.max(galt);
        inTransit.writeOwed(galt, out.bound(galt));
      } else if (constrained && !flag) {
        inTransit.writeOwed(host.axis().start(), out);
      } else {
        out.number(VectorCounter.NO_SENDER);
      }
      out.number(state.petition).flag(state.accepted);
    }
  }
}
