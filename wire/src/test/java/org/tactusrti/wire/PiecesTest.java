package org.tactusrti.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.wire.piece.PieceAssembler;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.piece.Pieces;
import org.tactusrti.wire.proto.SavedLrc;

/** An LRC's state, from one end to the other. */
class PiecesTest {
  private record Part(ByteString bytes, int pieceBytes) {}

  private static ByteString bytes(Random random, int size) {
    byte[] bytes = new byte[size];
    random.nextBytes(bytes);
    return ByteString.copyFrom(bytes);
  }

  private static SavedLrc state(int largest) {
    Random random = new Random(largest);
    SavedLrc.Builder state = SavedLrc.newBuilder().setHandle(1).setLastObject(7);
    state.getTimeBuilder().setConstrained(true).getRegulatingBuilder().setFirstSerial(3);
    for (int i = 0; i < 5000; i++) {
      state.addReservedNames("name " + i);
      state
          .getTimeBuilder()
          .addQueueBuilder()
          .setSenderName("sender")
          .getMessageBuilder()
          .addAllHandles(List.of(1, 2))
          .addValues(bytes(random, i % 2000 == 1 ? largest : 400))
          .addValues(ByteString.EMPTY);
    }
    return state.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, Pieces.PIECE_BYTES, 2 * Pieces.PIECE_BYTES, 3 * Limits.MIB})
  void itArrivesWholeThoughLittleIsOnItsWayOrHeld(int largest) throws IOException {
    SavedLrc state = state(largest);
    Deque<Part> link = new ArrayDeque<>();
    List<Long> asked = new ArrayList<>();
    PieceAssembler assembler = new PieceAssembler(asked::add);
    PieceSender sender =
        new PieceSender(
            Pieces.of(List.of(state).iterator()),
            (part, pieceBytes) -> link.add(new Part(part, pieceBytes)));

    SavedLrc.Builder merged = SavedLrc.newBuilder();
    sender.send();
    while (!link.isEmpty()) {
      assertThat(link.stream().mapToInt(part -> part.bytes().size()).sum())
          .isLessThanOrEqualTo(Limits.MIB);
      Part part = link.remove();
      SavedLrc piece = assembler.add(part.bytes(), part.pieceBytes());
      if (piece != null) {
        merged.mergeFrom(piece);
      }
      sender.acknowledged();
    }

    assertThat(sender.hasEnded()).isTrue();
    assertThat(merged.build().equals(state)).isTrue();
    assertThat(asked).allMatch(bytes -> bytes < largest + 2 * Pieces.PIECE_BYTES);
  }

  @Test
  void partsThatOverrunOrEndAPieceEarlyAreRefused() throws IOException {
    ByteString part = ByteString.copyFromUtf8("four");
    for (ByteString second : List.of(part, ByteString.EMPTY)) {
      PieceAssembler assembler = new PieceAssembler(bytes -> {});
      assertThat(assembler.add(part, 6)).isNull();
      assertThatThrownBy(() -> assembler.add(second, 0))
          .hasMessage("the parts of a saved state do not fit together");
    }
  }
}
