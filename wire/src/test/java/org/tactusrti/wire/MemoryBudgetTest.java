package org.tactusrti.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.wire.Limits.MIB;

import org.junit.jupiter.api.Test;
import org.tactusrti.wire.MemoryBudget.Admission;
import org.tactusrti.wire.MemoryBudget.Charge;
import org.tactusrti.wire.MemoryBudget.Use;

class MemoryBudgetTest {
  private final MemoryBudget budget = new MemoryBudget(8 * MIB);

  @Test
  void stateLeavesAQuarterForMessages() {
    Charge state = budget.open(Use.STATE);
    assertThat(state.tryAdd(6 * MIB)).isTrue();
    assertThat(state.tryAdd(1)).isFalse();
    assertThat(budget.room(Use.INPUT)).isEqualTo(2 * MIB);
  }

  @Test
  void whatOneHolderGivesBackAnotherMayTake() {
    Charge save = budget.open(Use.SAVES);
    Charge messages = budget.open(Use.INPUT);
    save.set(7 * MIB);
    assertThat(messages.tryAdd(2 * MIB)).isFalse();
    assertThat(messages.bytes()).isZero();
    save.close();
    assertThat(messages.tryAdd(2 * MIB)).isTrue();
  }

  @Test
  void longFramesAreReadInTurnAndShortOnesPassThem() {
    MemoryBudget larger = new MemoryBudget(64 * MIB);
    Charge first = larger.open(Use.INPUT);
    Charge second = larger.open(Use.INPUT);
    Charge third = larger.open(Use.INPUT);
    assertThat(first.addInTurn(40 * MIB)).isEqualTo(Admission.NOW);
    assertThat(second.addInTurn(40 * MIB)).isEqualTo(Admission.LATER);
    assertThat(third.addInTurn(4 * MIB)).isEqualTo(Admission.LATER);
    assertThat(larger.open(Use.INPUT).addInTurn(MIB)).isEqualTo(Admission.NOW);
    assertThat(larger.open(Use.INPUT).addInTurn(80 * MIB)).isEqualTo(Admission.NEVER);

    first.close();
    assertThat(third.addInTurn(4 * MIB)).isEqualTo(Admission.LATER);
    assertThat(second.addInTurn(40 * MIB)).isEqualTo(Admission.NOW);
    assertThat(third.addInTurn(4 * MIB)).isEqualTo(Admission.NOW);
  }

  @Test
  void stateDoesNotTakeTheRoomOfAFrameThatWaitsItsTurn() {
    MemoryBudget larger = new MemoryBudget(64 * MIB);
    Charge first = larger.open(Use.INPUT);
    Charge second = larger.open(Use.INPUT);
    assertThat(first.addInTurn(40 * MIB)).isEqualTo(Admission.NOW);
    assertThat(second.addInTurn(40 * MIB)).isEqualTo(Admission.LATER);

    assertThat(larger.open(Use.STATE).tryAdd(larger.room(Use.STATE))).isTrue();
    first.close();
    assertThat(second.addInTurn(40 * MIB)).isEqualTo(Admission.NOW);
    assertThat(larger.room(Use.STATE)).isEqualTo(24 * MIB);
  }

  @Test
  void messagesStopOnlyWhileSomeWaitThatWillGo() {
    budget.open(Use.SAVES).set(9 * MIB);
    assertThat(budget.isExhausted()).isFalse();
    Charge output = budget.open(Use.OUTPUT);
    output.set(MIB);
    assertThat(budget.isExhausted()).isTrue();
    output.close();
    assertThat(budget.isExhausted()).isFalse();
  }

  @Test
  void aRefusalNamesTheLimitWhatIsHeldAndTheRemedy() {
    budget.open(Use.STATE).set(6 * MIB);
    assertThat(budget.refusal(Use.STATE, "another object"))
        .contains("another object", "limit is 8.0 MiB", "6.0 MiB of state", "-Xmx");
  }

  @Test
  void aSmallHeapStillGivesABudget() {
    assertThat(MemoryBudget.ofHeap(16 * MIB).limit(Use.INPUT)).isEqualTo(4 * MIB);
    assertThat(MemoryBudget.ofHeap(1024 * MIB).limit(Use.INPUT)).isEqualTo(800 * MIB);
  }
}
