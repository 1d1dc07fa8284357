package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.Stance;

/** The FedExec's side of {@link Mattern}. It sends an update only to a member that can use it. */
final class MatternCoordinator<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
  /** A report can overtake its messages, but only a miscount leaves this many waiting. */
  private static final int MOST_WAITING_REPORTS = 10_000;

  private final Host<T> host;
  private final GaltSolver<T> solver;
  private final HandleTable<Account> byHandle = new HandleTable<>();
  private final HandleTable<MessagesInTransit.Source> sources = new HandleTable<>();
  private final List<Account> accounts = new ArrayList<>();

  /** The members that wait, by the GALT that would let each take a step. */
  private final BoundHeap<T, Account> waiting;

  /** The members that the next call of {@link #settle} must look at. */
  private final Deque<Account> due = new ArrayDeque<>();

  /** The common GALT at the last call of {@link #settle}. */
  private Bound<T> offered;

  /** The timestamp of the message that was routed last, which all its receivers share. */
  private Bound<T> routing;

  MatternCoordinator(Host<T> host) {
    this.host = host;
    solver = new GaltSolver<>(host.axis());
    waiting = new BoundHeap<>(host.axis());
    offered = host.axis().start();
    routing = offered;
  }

  @Override
  public void join(int member) {
    Account account = new Account(member);
    byHandle.add(member, account);
    sources.add(member, account.source);
    accounts.add(account);
  }

  @Override
  public void leave(int member) {
    Account account = account(member);
    byHandle.remove(member);
    sources.remove(member);
    accounts.remove(account);
    solver.leave(account.state);
    waiting.remove(account);
    due.remove(account);
    account.source.left = true;
    for (Account other : accounts) {
      other.inTransit.senderLeft(member);
    }
  }

  @Override
  public void lose(int member, int[] receivers) {
    Account lost = account(member);
    Bound<T> promise = solver.earliestUnreported(lost.state);
    if (!promise.reaches(host.axis().end())) {
      for (int receiver : receivers) {
        Account account = account(receiver);
        account.inTransit.senderLost(lost.source, promise);
        account.state.inTransit(account.inTransit.least());
        account.markDue();
      }
    }
    leave(member);
  }

  @Override
  public void regulate(int member, Bound<T> floor) {
    solver.regulate(account(member).state, floor);
    for (Account account : accounts) {
      account.satisfied = false;
      account.markDue();
    }
  }

  @Override
  public void deregulate(int member) {
    Account account = account(member);
    account.state.deregulate();
    if (account.unreported != 0) {
      account.closeColoursBefore(account.lastColour + 1);
    }
  }

  @Override
  public void check(int sender, int colour, T stamp) {
    solver.requireKept(account(sender).state, stamp);
  }

  /** The update that lets a member take the message will go down the same link. */
  @Override
  public boolean canWait(int sender, int colour, int receiver, T stamp) {
    Account account = account(receiver);
    T issued = account.state.issued.time();
    if (stamp.compareTo(issued) <= 0) {
      return false;
    }
    // The rest of a batch that has been taken in part must be acknowledged before time can go on.
    Bound<T> least = account.inTransit.leastOf(sender, colour);
    return least == null || least.time().compareTo(issued) > 0;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // It only saves making an equal bound.
  public void routed(int sender, int colour, int receiver, T stamp) {
    if (stamp != routing.time()) {
      routing = Bound.at(stamp);
    }
    account(receiver).expect(account(sender).source, colour, routing, 1);
  }

  @Override
  public void routedDirect(int sender, int colour, T least, int count, int[] receivers) {
    Account from = account(sender);
    for (int receiver : receivers) {
      account(receiver).expect(from.source, colour, Bound.at(least), count);
    }
    from.unreported += count;
    from.lastColour = colour;
    from.applyReports();
  }

  @Override
  public void handed(int sender, int colour) {
    Account account = account(sender);
    account.unreported++;
    account.lastColour = colour;
    if (!account.reports.isEmpty()) {
      account.applyReports();
    }
  }

  @Override
  public void control(int member, ControlReader<T> message) {
    Account account = account(member);
    if (account.reports.size() == MOST_WAITING_REPORTS) {
      throw new IllegalArgumentException(
          "too many of a federate's reports wait for messages that it has counted and not sent");
    }
    account.reports.add(new CutReport<>(message));
    account.applyReports();
  }

  @Override
  public void settle() {
    Bound<T> common = solver.ofTheRest();
    if (common.compareTo(offered) != 0) {
      offered = common;
      markReached(0);
    }
    MemberState<T> earliest = solver.earliest();
    if (earliest != null) {
      account(earliest.handle).markDue();
    }
    for (Account account; (account = due.poll()) != null; ) {
      account.update();
    }
  }

  /** Marks the members that the common GALT lets take a step, from an index of the heap down. */
  private void markReached(int index) {
    Account account = waiting.at(index);
    if (account != null && offered.reaches(account.bound)) {
      account.markDue();
      markReached(2 * index + 1);
      markReached(2 * index + 2);
    }
  }

  private Account account(int member) {
    return requireNonNull(byHandle.get(member));
  }

  /** The counters of one member, as sender and as receiver. */
  private final class Account extends BoundHeap.Entry<T> implements Consumer<ControlWriter<T>> {
    final MemberState<T> state;
    final MessagesInTransit.Source source;
    final MessagesInTransit<T> inTransit = new MessagesInTransit<>(host.axis(), sources);

    /** Reports that came ahead of the messages that they count. */
    final Deque<CutReport<T>> reports = new ArrayDeque<>();

    /** How many of its messages have been routed that no applied report has counted. */
    int unreported;

    /** The colour of the last of them, and the first colour that its reports have not closed. */
    int lastColour;

    int reportedColours;
    boolean isDue;

    /** Whether it has the GALT that ends the wait that it last reported. */
    boolean satisfied;

    /** What the next update is to say. */
    Bound<T> galt = host.axis().start();

    int queries;
    boolean petitionDecided;

    Account(int member) {
      super(host.axis().end());
      state = solver.join(member);
      source = new MessagesInTransit.Source(member);
    }

    void markDue() {
      if (!isDue) {
        isDue = true;
        due.add(this);
      }
    }

    void expect(MessagesInTransit.Source sender, int colour, Bound<T> stamp, int count) {
      Bound<T> least = inTransit.add(sender, colour, stamp, count);
      if (!least.reaches(state.inTransit())) {
        state.inTransit(least);
        markDue();
      }
    }

    void closeColoursBefore(int colour) {
      if (colour - source.openColour > 0) {
        source.openColour = colour;
      }
    }

    void applyReports() {
      for (CutReport<T> report;
          (report = reports.peek()) != null && unreported - report.sent >= 0; ) {
        reports.remove();
        if (report.sent != 0) {
          unreported -= report.sent;
          closeColoursBefore(++reportedColours);
        }
        inTransit.acknowledge(report.received);
        state.update(report.stance, inTransit.least());
        petitionDecided |= solver.decide(state, report.stance.petition());
        queries += report.query ? 1 : 0;
        satisfied = false;
        markDue();
      }
    }

    /** Sends the member an update if it can use one, and notes what it still waits for. */
    void update() {
      isDue = false;
      Stance.Request<T> request = satisfied ? null : state.request();
      if (request == null && queries == 0 && !petitionDecided) {
        waiting.remove(this);
        return;
      }
      galt = solver.galt(state);
      boolean useful = false;
      if (request != null) {
        Bound<T> step = request.need(state.inTransit());
        Bound<T> enough = request.wakeable() ? step : request.goal();
        useful = galt.reaches(step) && !state.issued.reaches(galt.min(enough));
        satisfied = galt.max(state.issued).reaches(enough);
        if (!satisfied) {
          waiting.put(this, step);
        }
      }
      if (request == null || satisfied) {
        waiting.remove(this);
      }
      if (useful || queries > 0 || petitionDecided) {
        state.issued = state.issued.max(galt);
        host.send(state.handle, this);
      }
    }

    /** Writes an update, whose fields are listed in {@link Mattern}. */
    @Override
    public void accept(ControlWriter<T> out) {
      inTransit.writeOwed(galt, out.bound(galt));
      out.number(queries).number(state.petition).flag(state.accepted);
      queries = 0;
      petitionDecided = false;
    }
  }
}
