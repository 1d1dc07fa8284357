package org.tactusrti.wire.piece;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Sends pieces as parts, no faster than the other end acknowledges them. */
public final class PieceSender {
  /** How many parts may be on their way. */
  private static final int WINDOW = 4;

  /** Makes each piece when it is needed. */
  @FunctionalInterface
  public interface Source {
    /** The next piece, or null after the last. */
    @Nullable ByteString next() throws IOException;
  }

  /** Puts a part in a frame. An empty part follows the last, and is not acknowledged. */
  @FunctionalInterface
  public interface Sink {
    /**
     * Sends one part.
     *
     * @param pieceBytes with the first of a piece's several parts, the piece's size; otherwise 0
     */
    void send(ByteString part, int pieceBytes);
  }

  private final Source source;
  private final Sink sink;
  private ByteString piece = ByteString.EMPTY;
  private int sent;
  private int unacknowledged;
  private boolean ended;

  public PieceSender(Source source, Sink sink) {
    this.source = source;
    this.sink = sink;
  }

  /** Sends as much as may be on its way. */
  public void send() throws IOException {
    while (!ended && unacknowledged < WINDOW) {
      if (sent < piece.size()) {
        sendPart();
      } else {
        takePiece();
      }
    }
  }

  /** The other end has taken one part. */
  public void acknowledged() throws IOException {
    unacknowledged = Math.max(0, unacknowledged - 1);
    send();
  }

  /** Whether the empty part has been sent. */
  public boolean hasEnded() {
    return ended;
  }

  private void takePiece() throws IOException {
    // The last piece is given up first, so that two large ones are never held at once.
    piece = ByteString.EMPTY;
    sent = 0;
    ByteString next = source.next();
    if (next == null) {
      ended = true;
      sink.send(ByteString.EMPTY, 0);
    } else {
      piece = next;
    }
  }

  private void sendPart() {
    int size = Math.min(Pieces.PART_BYTES, piece.size() - sent);
    // A view would keep the whole piece in memory for as long as the frame waits.
    byte[] part = piece.substring(sent, sent + size).toByteArray();
    int pieceBytes = sent == 0 && size < piece.size() ? piece.size() : 0;
    sent += size;
    unacknowledged++;
    sink.send(UnsafeByteOperations.unsafeWrap(part), pieceBytes);
  }
}
