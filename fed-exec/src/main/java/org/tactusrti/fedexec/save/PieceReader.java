package org.tactusrti.fedexec.save;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.save.SaveReader.Field;
import org.tactusrti.fedexec.save.SaveReader.Span;
import org.tactusrti.wire.piece.PieceMemory;
import org.tactusrti.wire.piece.PieceSender;
import org.tactusrti.wire.piece.Pieces;

/**
 * Reads some fields of a stored message as pieces that merge to them. A field that is larger than a
 * piece comes alone.
 */
public final class PieceReader implements PieceSender.Source {
  /** Stands for no field, since fields are numbered from 1. */
  public static final int NO_FIELD = 0;

  private final SaveReader reader;
  private final PieceMemory memory;
  private final IntPredicate wanted;
  private final int divisible;
  private Span rest;

  /** What is left of the divisible field. */
  private Span inner = new Span(0, 0);

  /**
   * Starts at a message's first field.
   *
   * @param wanted which fields to read, by number
   * @param divisible a field that holds a single message, which may be read in pieces too
   */
  public PieceReader(
      SaveReader reader, PieceMemory memory, Span message, IntPredicate wanted, int divisible) {
    this.reader = reader;
    this.memory = memory;
    this.rest = message;
    this.wanted = wanted;
    this.divisible = divisible;
  }

  /** A piece is empty if there were only unwanted fields in the stretch that it covers. */
  @Override
  public @Nullable ByteString next() throws IOException {
    if (inner.isEmpty() && !rest.isEmpty()) {
      Field first = reader.firstField(rest);
      if (first.number() == divisible && wanted.test(divisible) && isLarge(first)) {
        inner = first.content();
        rest = rest.after(first);
      }
    }
    List<Span> fields = new ArrayList<>();
    if (!inner.isEmpty()) {
      inner = select(inner, number -> true, fields);
      return read(Pieces.prefix(divisible, size(fields)), fields);
    }
    if (rest.isEmpty()) {
      return null;
    }
    rest = select(rest, wanted, fields);
    return read(new byte[0], fields);
  }

  private static boolean isLarge(Field field) {
    return field.whole().size() > Pieces.PIECE_BYTES;
  }

  /** Adds the wanted fields from one piece's length of a span, and returns the rest of the span. */
  private Span select(Span from, IntPredicate which, List<Span> fields) throws IOException {
    Span left = from;
    do {
      Field field = reader.firstField(left);
      if (isLarge(field) && left.start() != from.start()) {
        break;
      }
      if (which.test(field.number())) {
        fields.add(field.whole());
      }
      left = left.after(field);
    } while (!left.isEmpty() && left.start() - from.start() < Pieces.PIECE_BYTES);
    return left;
  }

  private static int size(List<Span> fields) {
    return fields.stream().mapToInt(Span::size).sum();
  }

  private ByteString read(byte[] prefix, List<Span> fields) throws IOException {
    int size = prefix.length + size(fields);
    memory.require(size);
    ByteBuffer piece = ByteBuffer.allocate(size).put(prefix);
    for (Span field : fields) {
      reader.copy(field, piece);
    }
    return UnsafeByteOperations.unsafeWrap(piece.array());
  }
}
