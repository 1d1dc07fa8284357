package org.tactusrti.fedexec.save;

import java.io.IOException;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.piece.Room;

/**
 * Charges the FedExec's memory for the largest piece of a save or a restore so far. A restore reads
 * each piece once before it is accepted, so it cannot run out of room for one afterwards.
 */
public final class PieceCharge implements Room, AutoCloseable {
  private final MemoryBudget memory;
  private final MemoryBudget.Charge charge;

  public PieceCharge(MemoryBudget memory) {
    this.memory = memory;
    charge = memory.open(Use.SAVES);
  }

  @Override
  public void require(long bytes) throws IOException {
    if (bytes > charge.bytes() && !charge.tryAdd(bytes - charge.bytes())) {
      throw new IOException(memory.refusal(Use.SAVES, bytes + " bytes of the save"));
    }
  }

  @Override
  public void close() {
    charge.close();
  }
}
