package org.tactusrti.galt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.Stance;

/** The FedExec's side of {@link Mattern}: speaks only to members that can use what it says. */
final class MatternCoordinator<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
  private final Host<T> host;
  private final Map<Integer, Account> accounts = new LinkedHashMap<>();
  private final Solution<T> solution;
  private final Map<Standing<T>, Account> byStanding = new HashMap<>();

  /** The members that wait, by the GALT that would let each take a step. */
  private final Ranking<T, Account> waiting;

  /** The members of whom there is news since the last settling. */
  private final List<Account> due = new ArrayList<>();

  /** The common GALT at the last settling. */
  private Bound<T> offered;

  MatternCoordinator(Host<T> host) {
    this.host = host;
    solution = new Solution<>(host.axis());
    waiting = new Ranking<>(host.axis());
    offered = host.axis().start();
  }

  @Override
  public void join(int member) {
    Account account = new Account(member);
    accounts.put(member, account);
    byStanding.put(account.standing, account);
  }

  @Override
  public void leave(int member) {
    Account account = requireNonNull(accounts.remove(member));
    solution.leave(account.standing);
    byStanding.remove(account.standing);
    account.place.withdraw();
    due.remove(account);
  }

  @Override
  public void regulate(int member, Bound<T> floor) {
    solution.regulate(account(member).standing, floor);
    for (Account account : accounts.values()) {
      account.satisfied = false;
      account.touch();
    }
  }

  @Override
  public void deregulate(int member) {
    Account account = account(member);
    account.standing.deregulate();
    account.closeAllColours();
  }

  @Override
  public void check(int sender, int colour, T stamp) {
    solution.requireKept(account(sender).standing, stamp);
  }

  /** The ruling that lets a member take the message will go down the same link. */
  @Override
  public boolean canWait(int sender, int colour, int receiver, T stamp) {
    Account account = account(receiver);
    T issued = account.standing.issued.time();
    if (stamp.compareTo(issued) <= 0) {
      return false;
    }
    // The rest of a batch that has been taken in part must be acknowledged before time can go on.
    Bound<T> least =
        account.standing.inTransit().time().compareTo(issued) > 0
            ? null
            : account.leastStamps.of(new Batch(sender, colour));
    return least == null || least.time().compareTo(issued) > 0;
  }

  @Override
  public void routed(int sender, int colour, int receiver, T stamp) {
    account(receiver).expect(new Batch(sender, colour), Bound.at(stamp));
  }

  @Override
  public void handed(int sender, int colour) {
    Account account = account(sender);
    account.handed.add(new Batch(sender, colour), 1);
    account.applyReports();
  }

  @Override
  public void control(int member, ControlReader<T> message) {
    Account account = account(member);
    account.reports.add(Report.read(message));
    account.applyReports();
  }

  @Override
  public void settle() {
    Bound<T> common = solution.ofTheRest();
    if (common.compareTo(offered) != 0) {
      offered = common;
      waiting.search(
          account -> {
            boolean reached = common.reaches(account.place.bound());
            if (reached) {
              account.touch();
            }
            return reached;
          });
    }
    Standing<T> earliest = solution.earliest();
    if (earliest != null) {
      requireNonNull(byStanding.get(earliest)).touch();
    }
    for (int i = 0; i < due.size(); i++) {
      due.get(i).rule();
    }
    due.clear();
  }

  private Account account(int member) {
    return requireNonNull(accounts.get(member));
  }

  /** Whether all of a batch has been routed. What is still open lies above its sender's promise. */
  private boolean isClosed(Batch batch) {
    Account sender = accounts.get(batch.sender());
    return sender == null || batch.colour() - sender.openColour < 0;
  }

  /** The counters of one member, as sender and as receiver. */
  private final class Account {
    final int member;
    final Standing<T> standing = solution.join();
    final Ranking<T, Account>.Place place = waiting.place(this);
    boolean touched;

    /** Reports that came ahead of the messages they count, and the messages not yet reported. */
    final Deque<Report<T>> reports = new ArrayDeque<>();

    final VectorCounter handed = new VectorCounter();
    int openColour;

    /** Messages routed to it that no ruling has stated, and those that it has not acknowledged. */
    final VectorCounter unstated = new VectorCounter();

    final VectorCounter unacknowledged = new VectorCounter();
    final LeastStamps<T> leastStamps = new LeastStamps<>(host.axis());

    /** Whether it has the GALT that ends the wait it last reported. */
    boolean satisfied;

    int queries;
    boolean petitionDecided;

    Account(int member) {
      this.member = member;
    }

    /** Has the next settling look at this member. */
    void touch() {
      if (!touched) {
        touched = true;
        due.add(this);
      }
    }

    void expect(Batch batch, Bound<T> stamp) {
      unstated.add(batch, 1);
      unacknowledged.add(batch, 1);
      leastStamps.add(batch, stamp);
      if (!stamp.reaches(standing.inTransit())) {
        standing.inTransit(stamp);
        touch();
      }
    }

    void applyReports() {
      while (!reports.isEmpty()) {
        Report<T> report = reports.getFirst();
        Batch batch = new Batch(member, report.colour());
        if (handed.get(batch) < report.sent()) {
          return;
        }
        if (report.sent() > 0) {
          handed.add(batch, -report.sent());
          close(batch);
        }
        apply(reports.remove());
      }
    }

    void closeAllColours() {
      handed.forEach((batch, count) -> close(batch));
    }

    /** Colours wrap around, so they are compared by their difference. */
    private void close(Batch batch) {
      if (batch.colour() - openColour >= 0) {
        openColour = batch.colour() + 1;
      }
    }

    private void apply(Report<T> report) {
      report
          .received()
          .forEach(
              (batch, count) -> {
                if (unacknowledged.add(batch, -count) == 0) {
                  leastStamps.remove(batch);
                }
              });
      standing.update(report.stance(), leastStamps.least());
      petitionDecided |= solution.decide(standing, report.stance().petition());
      queries += report.query() ? 1 : 0;
      satisfied = false;
      touch();
    }

    /** True of an open batch only if its sender has miscounted. */
    private boolean isBelow(Batch batch, Bound<T> galt) {
      Bound<T> least = leastStamps.of(batch);
      return least != null && !least.reaches(galt);
    }

    void rule() {
      touched = false;
      Stance.Request<T> request = satisfied ? null : standing.request();
      if (request == null && queries == 0 && !petitionDecided) {
        place.withdraw();
        return;
      }
      Bound<T> galt = solution.galt(standing);
      boolean useful = false;
      if (request != null) {
        Bound<T> step = request.need(standing.inTransit());
        Bound<T> enough = request.wakeable() ? step : request.goal();
        useful = galt.reaches(step) && !standing.issued.reaches(galt.min(enough));
        satisfied = galt.max(standing.issued).reaches(enough);
        if (!satisfied) {
          place.rank(step);
        }
      }
      if (request == null || satisfied) {
        place.withdraw();
      }
      if (useful || queries > 0 || petitionDecided) {
        standing.issued = standing.issued.max(galt);
        VectorCounter owed = unstated.take(batch -> isClosed(batch) || isBelow(batch, galt));
        host.send(
            member, new Ruling<>(galt, owed, queries, standing.petition, standing.accepted)::write);
        queries = 0;
        petitionDecided = false;
      }
    }
  }
}
