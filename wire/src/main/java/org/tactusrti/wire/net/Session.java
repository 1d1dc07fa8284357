package org.tactusrti.wire.net;

import static org.tactusrti.wire.BigEndian.writeInt;

import java.io.IOException;

/**
 * Numbers the reliable frames of one link, and checks the numbers of those that arrive.
 *
 * <p>After the handshake each frame follows a header of three big-endian words: its length, its
 * number, and the number of the last frame that its sender has received. Numbers start at 1 and
 * wrap around. A heartbeat is a header alone, and repeats the number of the last frame sent.
 *
 * <p>A session knows nothing of the stream that carries it. Its methods are for one thread at a
 * time, except that another thread may write a heartbeat while frames are being received.
 */
final class Session {
  static final int HEADER_BYTES = 12;

  /** What a heartbeat has in place of a length. */
  static final int HEARTBEAT = -1;

  private int sent;
  private int acknowledged;
  private volatile int received;

  Session() {}

  /** A session in which this many frames have passed each way. */
  Session(int frames) {
    sent = frames;
    acknowledged = frames;
    received = frames;
  }

  /** Writes the header of the next frame, or of a {@link #HEARTBEAT}. */
  void writeHeader(byte[] out, int at, int length) {
    writeInt(out, at, length);
    writeInt(out, at + 4, length == HEARTBEAT ? sent : ++sent);
    writeInt(out, at + 8, received);
  }

  /**
   * Takes note of a frame that has arrived whole, or of a heartbeat.
   *
   * @throws IOException if frames are missing or repeated, or the acknowledgement is impossible
   */
  void receive(int number, int acknowledgement, boolean heartbeat) throws IOException {
    int due = heartbeat ? received : received + 1;
    if (number != due) {
      throw outOfSequence(number, due, heartbeat);
    }
    if (acknowledgement - acknowledged < 0 || sent - acknowledgement < 0) {
      throw impossible(acknowledgement);
    }
    acknowledged = acknowledgement;
    received = due;
  }

  /** How many of the frames sent the other end has not yet acknowledged. */
  int unacknowledged() {
    return sent - acknowledged;
  }

  private static IOException outOfSequence(int number, int due, boolean heartbeat) {
    return new IOException(
        (number - due > 0 ? "frames are missing: " : "frames are repeated: ")
            + (heartbeat ? "a heartbeat names frame " : "frame ")
            + Integer.toUnsignedString(number)
            + (heartbeat ? " as the last, but that was frame " : " came in place of frame ")
            + Integer.toUnsignedString(due));
  }

  private IOException impossible(int acknowledgement) {
    return new IOException(
        "the other end acknowledged frame "
            + Integer.toUnsignedString(acknowledgement)
            + (sent - acknowledgement < 0
                ? ", but the last one sent is " + Integer.toUnsignedString(sent)
                : " after frame " + Integer.toUnsignedString(acknowledged)));
  }
}
