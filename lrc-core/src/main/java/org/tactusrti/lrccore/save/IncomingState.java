package org.tactusrti.lrccore.save;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.piece.PieceAssembler;
import org.tactusrti.wire.proto.RestoreStep;
import org.tactusrti.wire.proto.SavedLrc;

/**
 * Builds a restored state as its pieces arrive. Each piece is converted before the next comes, so
 * the heap holds the queued messages only once.
 */
final class IncomingState {
  /** About what a message or a name takes besides itself, once it is in a queue or a table. */
  private static final int ENTRY_BYTES = 128;

  /** A state that is built. Running {@code show} makes it the one that the federate's calls see. */
  record Built(int handle, String name, Runnable show) {}

  private final IntFunction<RestoreServices.NewState> newState;
  private final PieceAssembler assembler = new PieceAssembler(this::requireRoom);
  private RestoreServices.@Nullable NewState state;
  private @Nullable LrcStateReader reader;

  /** How many entries have been read that go into a queue or a table only after the last piece. */
  private long entries;

  /**
   * Starts with nothing.
   *
   * @param newState makes an empty state for a federate's handle
   */
  IncomingState(IntFunction<RestoreServices.NewState> newState) {
    this.newState = newState;
  }

  /**
   * Takes a part, and returns the state if that was the last.
   *
   * @throws IOException if the heap has no room
   */
  @Nullable Built add(RestoreStep part) throws IOException {
    SavedLrc piece = assembler.add(part.getState(), part.getPieceBytes());
    if (piece == null) {
      return null;
    }
    if (state == null || reader == null) {
      state = newState.apply(piece.getHandle());
      reader = new LrcStateReader(state.parts());
    } else if (!part.getState().isEmpty()) {
      // A state of only one piece is too small to be worth refusing.
      requireRoom(piece.getSerializedSize());
    }
    reader.read(piece);
    entries +=
        piece.getReservedNamesCount()
            + piece.getTime().getQueueCount()
            + piece.getTime().getRetractableCount();
    if (!part.getState().isEmpty()) {
      return null;
    }
    reader.finish();
    int handle = state.parts().handle();
    String name =
        requireNonNull(state.parts().members().find(handle), "the save lacks the federate's name");
    state.built().run();
    return new Built(handle, name, state.show());
  }

  private void requireRoom(long bytes) throws IOException {
    HeapReserve.require(bytes + entries * ENTRY_BYTES);
  }
}
