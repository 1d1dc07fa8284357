package org.tactusrti.wire.net;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.BigEndian;
import org.tactusrti.wire.Packet;

/**
 * A best-effort frame on UDP.
 *
 * @param fence how many of the connection's fences it must not overtake
 * @param packet null in a probe, which only finds out whether UDP gets through
 */
record Datagram(int fence, @Nullable Packet packet) {
  /** Fits an Ethernet frame, with room for a tunnel's headers. */
  static final int MAX_BYTES = 1400;

  static final Datagram PROBE = new Datagram(0, null);

  static boolean fits(Packet packet) {
    return DatagramCipher.OVERHEAD_BYTES + Integer.BYTES + packet.size() <= MAX_BYTES;
  }

  byte[] seal(DatagramCipher cipher) {
    byte[] frame = packet == null ? new byte[0] : packet.bytes();
    return cipher.seal(
        ByteBuffer.allocate(Integer.BYTES + frame.length).putInt(fence).put(frame).array());
  }

  /** Null for all but a datagram of the other end. Nothing is parsed before that is known. */
  static @Nullable Datagram open(DatagramCipher cipher, byte[] sealed) {
    byte[] body = cipher.open(sealed);
    if (body == null || body.length < Integer.BYTES) {
      return null;
    }
    try {
      return body.length == Integer.BYTES
          ? PROBE
          : new Datagram(
              BigEndian.readInt(body, 0),
              Packet.parse(Arrays.copyOfRange(body, Integer.BYTES, body.length)));
    } catch (IOException malformed) {
      return null;
    }
  }
}
