package org.tactusrti.fedexec.state;

import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;

/**
 * The process's memory budget as one federation sees it. Other threads change the real budget at
 * any moment, so the federation works on a private copy, which changes only by its own charges and
 * by its inputs.
 */
public final class FederationMemory {
  /** Takes the federation's own charges whenever they change. */
  public interface Listener {
    void charged(long stateBytes, long saveBytes);
  }

  private final MemoryBudget copy;
  private final Listener listener;
  private final MemoryBudget.Charge state;
  private final MemoryBudget.Charge saves;
  private final MemoryBudget.Charge othersState;
  private final MemoryBudget.Charge othersSaves;
  private final MemoryBudget.Charge messages;

  public FederationMemory(long limit, Listener listener) {
    this.listener = listener;
    copy = new MemoryBudget(limit);
    state = copy.open(Use.STATE);
    saves = copy.open(Use.SAVES);
    othersState = copy.open(Use.STATE);
    othersSaves = copy.open(Use.SAVES);
    messages = copy.open(Use.OUTPUT);
  }

  /** The copy, to ask for limits, room and the words of a refusal. */
  public MemoryBudget budget() {
    return copy;
  }

  /** Takes what the rest of the process holds. */
  public void setOutside(MemoryBudget.Usage outside) {
    othersState.set(outside.state());
    othersSaves.set(outside.saves());
    messages.set(outside.messages());
    messages.setWaiting(outside.waitingFrame());
  }

  void setState(long bytes) {
    state.set(bytes);
    listener.charged(bytes, saves.bytes());
  }

  /** Takes more for a save or a restore if there is room, and says whether it did. */
  public boolean tryAddForSave(long bytes) {
    boolean fits = saves.tryAdd(bytes);
    if (fits) {
      listener.charged(state.bytes(), saves.bytes());
    }
    return fits;
  }

  public void releaseFromSave(long bytes) {
    saves.set(saves.bytes() - bytes);
    listener.charged(state.bytes(), saves.bytes());
  }
}
