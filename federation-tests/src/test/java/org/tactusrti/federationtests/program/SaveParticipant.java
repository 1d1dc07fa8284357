package org.tactusrti.federationtests.program;

import hla.rti1516e.CallbackModel;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.federationtests.fixture.Saver;

/**
 * Discovers targets, takes part in saves and restores, and prints each outcome and update. An
 * update whose tag is "leave N" makes it fill its heap until only N MiB are free, and one whose tag
 * is "await 20" makes it wait for that time.
 */
public final class SaveParticipant {
  private static final int BLOCK_BYTES = 64 << 10;
  private static final List<byte[]> BALLAST = new ArrayList<>();

  private SaveParticipant() {}

  /** The argument is the address. */
  public static void main(String[] args) throws Exception {
    try (Saver onlooker = new Saver(args[0], CallbackModel.HLA_IMMEDIATE, "onlooker")) {
      onlooker.subscribe();
      System.out.println("subscribed");
      for (String heard = onlooker.take(); !heard.equals("end"); heard = onlooker.take()) {
        if (heard.startsWith("leave ")) {
          leave(Long.parseLong(heard.substring("leave ".length())) << 20);
        } else if (heard.equals("await 20")) {
          onlooker.awaitTime(20);
        }
        System.out.println(heard);
      }
    }
  }

  private static void leave(long bytes) {
    BALLAST.clear();
    System.gc();
    Runtime heap = Runtime.getRuntime();
    long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
    for (; free > bytes; free -= BLOCK_BYTES) {
      BALLAST.add(new byte[BLOCK_BYTES]);
    }
  }
}
