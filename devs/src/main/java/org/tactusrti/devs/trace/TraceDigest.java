package org.tactusrti.devs.trace;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.tactusrti.devs.Event;

/**
 * A fingerprint of a trace: of every event's time, source and value, in order. Rounds are left out,
 * because a converter sends a round later than the plain model that it stands for.
 */
public final class TraceDigest implements Consumer<Event> {
  private final MessageDigest digest;
  private long events;

  public TraceDigest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("this Java runtime has no SHA-256", e);
    }
  }

  @Override
  public void accept(Event event) {
    int chars = event.source().length() + event.value().length();
    ByteBuffer frame =
        ByteBuffer.allocate(Double.BYTES + 2 * Integer.BYTES + chars * Character.BYTES);
    // Adding zero turns -0.0 into 0.0, which is the same time.
    frame.putDouble(event.time() + 0.0);
    put(event.source(), frame);
    put(event.value(), frame);
    digest.update(frame.array());
    events++;
  }

  @SuppressWarnings("ByteBufferBackingArray") // The buffer was allocated, so it has a whole array.
  private static void put(String text, ByteBuffer frame) {
    frame.putInt(text.length());
    byte[] bytes = frame.array();
    int at = frame.position();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes[at++] = (byte) (c >> Byte.SIZE);
      bytes[at++] = (byte) c;
    }
    frame.position(at);
  }

  /** The digest of the events so far, in hexadecimal. More may follow. */
  public String sha256() {
    try {
      return HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest());
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("this Java runtime cannot copy a SHA-256 digest", e);
    }
  }

  /** How many events it has taken. */
  public long events() {
    return events;
  }
}
