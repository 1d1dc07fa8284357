package org.tactusrti.galt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;

/** Lanes that each keep their order, and that move at speeds which change at random. */
final class ModelNetwork {
  /** Something under way, which holds up its lane until it is ready. */
  record Transfer(BooleanSupplier ready, Runnable arrival) {}

  static final class Lane {
    final Deque<Transfer> transfers = new ArrayDeque<>();
    boolean stalled;
    private int speed = 16;

    Transfer add(BooleanSupplier ready, Runnable arrival) {
      Transfer transfer = new Transfer(ready, arrival);
      transfers.add(transfer);
      return transfer;
    }

    Transfer add(Runnable arrival) {
      return add(() -> true, arrival);
    }

    private boolean canMove() {
      return !stalled && !transfers.isEmpty() && transfers.getFirst().ready().getAsBoolean();
    }
  }

  private final Random random;
  private final List<Lane> lanes = new ArrayList<>();

  ModelNetwork(Random random) {
    this.random = random;
  }

  Lane lane() {
    Lane lane = new Lane();
    lanes.add(lane);
    return lane;
  }

  /** Makes some lanes hundreds of times slower than others. */
  void changeSpeeds() {
    for (Lane lane : lanes) {
      lane.speed = 1 << (3 * random.nextInt(4));
    }
  }

  /** Loses the end of what a lane holds. */
  void truncate(Lane lane) {
    for (int lost = random.nextInt(lane.transfers.size() + 1); lost > 0; lost--) {
      lane.transfers.removeLast();
    }
  }

  /**
   * Moves one lane by one transfer, or says that none can move.
   *
   * @param idleness the weight of doing nothing, against the speeds of the lanes
   */
  boolean step(int idleness) {
    Lane chosen = null;
    int total = idleness;
    for (Lane lane : lanes) {
      if (lane.canMove()) {
        total += lane.speed;
        chosen = random.nextInt(total) < lane.speed ? lane : chosen;
      }
    }
    if (chosen != null) {
      chosen.transfers.remove().arrival().run();
    }
    return total > idleness;
  }
}
