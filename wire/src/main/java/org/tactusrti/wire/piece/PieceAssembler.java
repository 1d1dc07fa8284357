package org.tactusrti.wire.piece;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.SavedLrc;

/** Puts the parts from a {@link PieceSender} together again, one piece at a time. */
public final class PieceAssembler {
  private final PieceMemory memory;
  private byte @Nullable [] gathering;
  private int gathered;

  public PieceAssembler(PieceMemory memory) {
    this.memory = memory;
  }

  /**
   * Takes a part, and returns the piece that it completes, if any.
   *
   * @throws IOException if there is no room for the piece
   * @throws IllegalArgumentException if the parts do not make a piece
   */
  public @Nullable SavedLrc add(ByteString part, int pieceBytes) throws IOException {
    if (pieceBytes != 0) {
      require(gathering == null && pieceBytes > 0);
      memory.require(pieceBytes);
      gathering = new byte[pieceBytes];
      gathered = 0;
    }
    byte[] piece = gathering;
    if (piece == null) {
      return parse(part);
    }
    require(!part.isEmpty() && part.size() <= piece.length - gathered);
    part.copyTo(piece, gathered);
    gathered += part.size();
    if (gathered < piece.length) {
      return null;
    }
    gathering = null;
    return parse(UnsafeByteOperations.unsafeWrap(piece));
  }

  private static void require(boolean holds) {
    if (!holds) {
      throw new IllegalArgumentException("the parts of a saved state do not fit together");
    }
  }

  private static SavedLrc parse(ByteString piece) {
    try {
      return Pieces.parse(SavedLrc.parser(), piece);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalArgumentException("a saved state cannot be read: " + e.getMessage(), e);
    }
  }
}
