package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.tactusrti.wire.Token;

/** Opening a datagram. An input serves as a forgery, and as the body of a true one. */
public final class DatagramTarget {
  private static final ByteString SEED = ByteString.copyFromUtf8("a connection's seed");

  private DatagramTarget() {}

  public static List<byte[]> seeds() {
    return FrameTarget.samples().stream()
        .map(
            packet ->
                ByteBuffer.allocate(Integer.BYTES + packet.bytes().length)
                    .putInt(2)
                    .put(packet.bytes())
                    .array())
        .toList();
  }

  public static void fuzzerTestOneInput(byte[] input) {
    int choice = Arrays.hashCode(input) & Integer.MAX_VALUE;
    boolean encrypted = input.length % 2 == 0;
    DatagramCipher sender = new DatagramCipher(1, SEED, Token.NONE, encrypted, true);
    DatagramCipher receiver = new DatagramCipher(1, SEED, Token.NONE, encrypted, false);
    byte[] sealed = sender.seal(input);

    byte[] forged =
        ByteBuffer.allocate(2 * Long.BYTES + input.length).putLong(1).putLong(1).put(input).array();
    byte[] altered = sealed.clone();
    altered[choice / Byte.SIZE % altered.length] ^= (byte) (1 << (choice % Byte.SIZE));
    byte[] cut = Arrays.copyOf(sealed, choice % sealed.length);
    for (byte[] bad : List.of(input, forged, altered, cut)) {
      require(receiver.open(bad) == null, "a false datagram was opened");
    }
    require(sender.open(sealed) == null, "a reflected datagram was opened");

    Datagram opened = Datagram.open(receiver, sealed);
    if (opened != null && opened.packet() != null) {
      require(
          opened.fence() == ByteBuffer.wrap(input).getInt()
              && Arrays.equals(
                  opened.packet().bytes(), Arrays.copyOfRange(input, Integer.BYTES, input.length)),
          "a true datagram was changed");
    }
    require(receiver.open(sealed) == null, "a replayed datagram was opened");
    require(Arrays.equals(receiver.open(sender.seal(input)), input), "a true datagram was dropped");
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
