package org.tactusrti.wire.net;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.tactusrti.wire.proto.LinkOffer;

/** An end of a link in a process of its own. It prints a line when it has reached its stage. */
final class LinkProcess {
  static final int FRAMES = 100;

  enum Stage {
    /** It prints its offer, and serves callers. */
    LISTENING,
    /** It prints its offer, and takes no further turn. */
    OFFERED,
    /** It has sent the key to the offer that it was given, and takes no further turn. */
    DIALLED,
    /** It has dialled the offer, and written some frames once it was told to by a line of input. */
    SENT,
    /** It has dialled itself, and prints why that failed and what is left in the folder. */
    FAILED
  }

  private LinkProcess() {}

  public static void main(String[] arguments) throws IOException {
    LinkEnd end = new LinkEnd();
    LinkOffer offer = LinkOffer.parseFrom(HexFormat.of().parseHex(arguments[1]));
    switch (Stage.valueOf(arguments[0])) {
      case LISTENING -> stay(HexFormat.of().formatHex(end.listen().toByteArray()));
      case OFFERED ->
          end.caller.call(
              held ->
                  stay(
                      HexFormat.of()
                          .formatHex(
                              held.peers()
                                  .listen(LinkEnd.TERMS, LinkEnd.FED_EXEC, end)
                                  .offer()
                                  .toByteArray())));
      case DIALLED ->
          end.caller.call(
              held -> {
                held.peers()
                    .dial(LinkEnd.TERMS.toBuilder().setOffer(offer).build(), LinkEnd.FED_EXEC, end);
                stay("dialled");
              });
      case SENT -> {
        end.dial(offer);
        var unused = System.in.read();
        for (int i = 0; i < FRAMES; i++) {
          end.send(LinkEnd.frame(i, new byte[1000]));
        }
        end.await(() -> true);
        stay("sent");
      }
      case FAILED -> {
        LinkEnd listener = new LinkEnd();
        end.dial(listener.listen());
        System.out.println(end.reason());
        System.out.println(listener.reason());
        stay(Arrays.toString(new File(System.getenv(RingFolder.VARIABLE)).list()));
      }
    }
  }

  /** Prints a line, and waits to be killed or for the test's process to end. */
  private static void stay(String line) {
    System.out.println(line);
    try {
      System.in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
