package org.tactusrti.examplegalt;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltCoordinator;

/** The FedExec's side of {@link Samadi}: keeps the ledger, and tells each member its GALT. */
final class SamadiCoordinator<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
  private final Host<T> host;
  private final Map<Integer, SamadiAccount<T>> ledger = new TreeMap<>();

  SamadiCoordinator(Host<T> host) {
    this.host = host;
  }

  @Override
  public void join(int member) {
    ledger.put(member, new SamadiAccount<>(host.axis().start()));
  }

  @Override
  public void leave(int member) {
    ledger.remove(member);
  }

  @Override
  public void regulate(int member, Bound<T> floor) {
    account(member).admitted = floor;
    account(member).vouched = floor;
    // Every member has lowered its GALT, and so no longer has the one that it was told.
    for (SamadiAccount<T> account : ledger.values()) {
      account.told = null;
      account.vouched = account.vouched.min(floor);
    }
  }

  @Override
  public void deregulate(int member) {
    account(member).admitted = null;
  }

  @Override
  public void check(int sender, int colour, T stamp) {
    account(sender).vouched.max(account(sender).floor()).requireKept(stamp);
  }

  @Override
  public void routed(int sender, int colour, int receiver, T stamp) {
    // Not the timestamp itself: this may be a retraction, and a GALT equal to its timestamp would
    // already release the original to a request that leaves its own time available.
    account(receiver).expect(sender, account(sender).floor());
  }

  @Override
  public void handed(int sender, int colour) {
    account(sender).handed++;
    account(sender).applyReports();
  }

  @Override
  public void control(int member, ControlReader<T> message) {
    account(member).reports.add(SamadiReport.read(message));
    account(member).applyReports();
  }

  @Override
  public void settle() {
    Map<Integer, Bound<T>> promises = solve();
    promises.forEach(
        (member, promise) -> account(member).vouched = account(member).vouched.max(promise));
    ledger.forEach(
        (member, account) -> {
          Bound<T> galt = galt(member, promises);
          if (!galt.equals(account.told) || account.queries > 0) {
            host.send(member, out -> out.bound(galt).number(account.queries));
            account.told = galt;
            account.queries = 0;
          }
        });
  }

  /**
   * Every regulator's promise. One that waits for its next message promises by its GALT, which
   * follows from the others' promises. Starting with none and coming down until nothing changes
   * makes time jump to the next event; going up from below would creep by lookaheads.
   */
  private Map<Integer, Bound<T>> solve() {
    Map<Integer, Bound<T>> promises = new HashMap<>();
    for (boolean fell = true; fell; ) {
      fell = false;
      for (int member : ledger.keySet()) {
        Bound<T> promise = account(member).promise(galt(member, promises));
        Bound<T> before = promises.get(member);
        if (promise != null && (before == null || !promise.reaches(before))) {
          promises.put(member, promise);
          fell = true;
        }
      }
    }
    return promises;
  }

  private Bound<T> galt(int member, Map<Integer, Bound<T>> promises) {
    Bound<T> others =
        promises.entrySet().stream()
            .filter(promise -> promise.getKey() != member)
            .map(Map.Entry::getValue)
            .reduce(host.axis().end(), Bound::min);
    return account(member).galt(others);
  }

  private SamadiAccount<T> account(int member) {
    return requireNonNull(ledger.get(member));
  }
}
