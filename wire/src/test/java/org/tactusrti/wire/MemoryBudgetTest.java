package org.tactusrti.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.wire.Limits.MIB;

import org.junit.jupiter.api.Test;
import org.tactusrti.wire.MemoryBudget.Charge;
import org.tactusrti.wire.MemoryBudget.Use;

class MemoryBudgetTest {
  private final MemoryBudget budget = new MemoryBudget(8 * MIB);

  @Test
  void stateLeavesAQuarterForMessages() {
    Charge state = budget.open(Use.STATE);
    assertThat(state.tryAdd(6 * MIB)).isTrue();
    assertThat(state.tryAdd(1)).isFalse();
    assertThat(budget.room(Use.MESSAGES)).isEqualTo(2 * MIB);
  }

  @Test
  void whatOneHolderGivesBackAnotherMayTake() {
    Charge save = budget.open(Use.SAVES);
    Charge messages = budget.open(Use.MESSAGES);
    save.set(7 * MIB);
    assertThat(messages.tryAdd(2 * MIB)).isFalse();
    assertThat(messages.bytes()).isZero();
    save.close();
    assertThat(messages.tryAdd(2 * MIB)).isTrue();
  }

  @Test
  void aRefusalNamesTheLimitWhatIsHeldAndTheRemedy() {
    budget.open(Use.STATE).set(6 * MIB);
    assertThat(budget.refusal(Use.STATE, "another object"))
        .contains("another object", "limit is 8.0 MiB", "6.0 MiB of state", "-Xmx");
  }

  @Test
  void aSmallHeapStillGivesABudget() {
    assertThat(MemoryBudget.ofHeap(16 * MIB).limit(Use.MESSAGES)).isEqualTo(4 * MIB);
    assertThat(MemoryBudget.ofHeap(1024 * MIB).limit(Use.MESSAGES)).isEqualTo(800 * MIB);
  }
}
