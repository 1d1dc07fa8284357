package org.tactusrti.routing.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class CreditLedgerTest {
  private static final int WINDOW = 1000;

  private final Deque<Runnable> timers = new ArrayDeque<>();
  private final List<String> log = new ArrayList<>();
  private final CreditLedger ledger =
      new CreditLedger(WINDOW, (delay, task) -> timers.add(task), log::add);
  private final Holder pilot = new Holder("pilot");
  private final Holder drone = new Holder("drone");
  private final Holder tower = new Holder("tower");

  private final class Holder implements CreditHolder {
    final String name;
    final CreditAccount account = ledger.open(this, 100, Duration.ofSeconds(10));
    long upTo = WINDOW;
    long received;
    String refusal = "";
    String eviction = "";
    boolean paused;

    Holder(String name) {
      this.name = name;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String quotedName() {
      return "'" + name + "'";
    }

    @Override
    public boolean isPaused() {
      return paused;
    }

    @Override
    public void credit(long upTo, long stalledUpTo, String refusal) {
      this.upTo = upTo;
      this.refusal = refusal;
    }

    @Override
    public void evict(String reason) {
      eviction = reason;
      ledger.close(account);
    }

    void send(Holder to, int weight) {
      ledger.pay(account, weight);
      if (to.account.sent(weight)) {
        to.account.queued(weight, true);
      }
      to.received += weight;
      ledger.served();
      ledger.settle();
    }

    void report(boolean behind, long full, long taken) {
      ledger.report(account, new BacklogReport(received, behind, full, false, taken, taken > 0, 0));
      ledger.settle();
    }
  }

  /** Each tick is half a second. */
  private void tick(int count) {
    for (int i = 0; i < count && !timers.isEmpty(); i++) {
      timers.remove().run();
      ledger.settle();
    }
  }

  @Test
  void creditIsRenewedInFullOnceAQuarterIsSpentAndNoTimerRuns() {
    pilot.send(tower, 200);
    assertThat(pilot.upTo).isEqualTo(WINDOW);

    pilot.send(tower, 200);
    assertThat(pilot.upTo).isEqualTo(400 + WINDOW);
    assertThat(timers).isEmpty();
  }

  @Test
  void sendersShareWhatAReceiverThatIsBehindTakes() {
    tower.report(true, 0, 0);
    pilot.send(tower, WINDOW);
    drone.send(tower, WINDOW);
    assertThat(pilot.upTo).isEqualTo(WINDOW);
    assertThat(pilot.account.slowedBy()).containsExactly("tower");

    tower.report(true, 0, 640);
    assertThat(List.of(pilot.upTo, drone.upTo)).containsOnly(WINDOW + 310L);

    tower.report(false, 0, 1360);
    assertThat(List.of(pilot.upTo, drone.upTo)).containsOnly(2L * WINDOW);
    assertThat(pilot.account.slowedBy()).isEmpty();
  }

  @Test
  void aSenderWaitsAgainForAReceiverThatFallsBehindAgain() {
    for (int round = 1; round <= 2; round++) {
      tower.report(true, 0, 0);
      pilot.send(tower, WINDOW);
      assertThat(pilot.upTo).isEqualTo((long) round * WINDOW);

      tower.report(false, 0, WINDOW);
      tick(2);
      assertThat(timers).isEmpty();
    }
  }

  @Test
  void aReceiverThatHoldsOthersUpIsLoggedAndThenEvicted() {
    tower.report(true, 0, 0);
    pilot.send(tower, WINDOW);

    tick(19);
    assertThat(log).containsExactly("'tower' is behind with its messages, and holds up 'pilot'");
    assertThat(tower.eviction).isEmpty();

    tick(1);
    assertThat(tower.eviction).contains("took no callback for 10 s");
    assertThat(pilot.upTo).isEqualTo(2L * WINDOW);
  }

  @Test
  void aPausedReceiverIsNotEvictedForItsSilence() {
    tower.report(true, 0, 0);
    pilot.send(tower, WINDOW);
    tower.paused = true;

    tick(100);

    assertThat(tower.eviction).isEmpty();
  }

  @Test
  void sendsToAFullReceiverThatCannotTakeAnyAreRefusedAfterAWhile() {
    tower.report(false, 5000, 0);
    pilot.send(tower, WINDOW);

    tick(9);
    assertThat(pilot.refusal).isEmpty();
    tick(1);
    assertThat(pilot.refusal).startsWith("over 5000 bytes of messages wait for federate 'tower'");
  }

  @Test
  void falseReportsAndSendsFarPastTheCreditAreRejected() {
    tower.received = 1;
    assertThatThrownBy(() -> tower.report(false, 0, 0))
        .hasMessageContaining("what it was not sent");
    assertThatThrownBy(() -> ledger.pay(pilot.account, 20 * WINDOW))
        .hasMessageContaining("without credit");
  }
}
