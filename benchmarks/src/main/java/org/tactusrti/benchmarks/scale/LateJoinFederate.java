package org.tactusrti.benchmarks.scale;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.OutputStream;
import org.tactusrti.benchmarks.ChildProcess;

/** The two processes of {@link LateJoin}. Each stays until its standard input ends. */
final class LateJoinFederate {
  /** Followed by the seconds that its part took. */
  static final String DONE = "done ";

  private LateJoinFederate() {}

  /**
   * The arguments are {@code own} or {@code discover}, the daemon's address and the number of
   * objects.
   */
  public static void main(String[] args) {
    boolean owner = args[0].equals("own");
    ChildProcess.runOrExit(
        owner ? "the owner" : "the joiner", () -> play(owner, args[1], Integer.parseInt(args[2])));
  }

  private static void play(boolean owner, String address, int objects)
      throws RTIexception, IOException {
    CountingFederate unit = new CountingFederate(address, "LateJoin", owner);
    if (owner) {
      unit.rti.publishObjectClassAttributes(unit.objectClass, unit.position);
      for (int i = 0; i < objects; i++) {
        unit.rti.registerObjectInstance(unit.objectClass);
      }
    }
    // It returns once the FedExec has taken all that went before.
    unit.rti.subscribeObjectClassAttributes(unit.objectClass, unit.position);
    unit.evokeUntil(() -> owner || unit.discovered == objects);
    System.out.println(DONE + (System.nanoTime() - unit.joining) / 1e9);
    System.in.transferTo(OutputStream.nullOutputStream());
  }
}
