package org.tactusrti.devs.realtime;

import org.jspecify.annotations.Nullable;
import org.tactusrti.devs.Model;

/**
 * The real work of a state. It runs on a worker, in pieces, and can be overtaken by a more urgent
 * activity only between them. It may use its own model's fields, but not its ports or its time.
 */
public final class Activity {
  /** One piece. To give way to an input, it throws {@link InterruptedException}. */
  @FunctionalInterface
  public interface Work {
    /**
     * Pieces count from 0. One that returns is done, and one that gives way is later begun anew.
     */
    void run(int piece) throws Exception;
  }

  private final String name;
  private final int pieces;
  private final Work work;
  private final @Nullable Cost cost;

  private Activity(String name, int pieces, Work work, @Nullable Cost cost) {
    if (pieces < 1) {
      throw new IllegalArgumentException(
          "activity " + name + " has " + pieces + " pieces; it needs at least 1");
    }
    this.name = name;
    this.pieces = pieces;
    this.work = work;
    this.cost = cost;
  }

  /** An activity of one piece. */
  public static Activity of(String name, Work work) {
    return inPieces(name, 1, work);
  }

  /** An activity that a more urgent one can overtake between any two of its pieces. */
  public static Activity inPieces(String name, int pieces, Work work) {
    return new Activity(name, pieces, work, null);
  }

  /** This activity, declared to take up to this many seconds of wall time for each piece. */
  public Activity costing(double most) {
    return costing(0, most);
  }

  /** This activity, declared to take from {@code least} to {@code most} seconds for each piece. */
  public Activity costing(double least, double most) {
    return new Activity(name, pieces, work, new Cost(least, most));
  }

  /** For work that does not block to call now and then: it gives way if an input has come. */
  public static void checkpoint() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }

  String name() {
    return name;
  }

  int pieces() {
    return pieces;
  }

  Work work() {
    return work;
  }

  @Nullable Cost cost() {
    return cost;
  }

  /** The name under which reports and verdicts know it. */
  String in(Model model) {
    return model.path() + "/" + name;
  }
}
