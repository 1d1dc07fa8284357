package org.tactusrti.wire.piece;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Encodes and parses pieces without copying the large values in them. */
public final class Pieces {
  /** A piece is ended once it has this size. */
  public static final int PIECE_BYTES = 128 << 10;

  /** The most that one frame carries. Only a piece with a large element is longer. */
  static final int PART_BYTES = 2 * PIECE_BYTES;

  private Pieces() {}

  /** Pieces that merge to what these messages merge to. Each is encoded when it is asked for. */
  public static PieceSender.Source of(Iterator<? extends Message> messages) {
    return new PieceSender.Source() {
      private Iterator<ByteString> fragments = Collections.emptyIterator();

      @Override
      public @Nullable ByteString next() {
        List<ByteString> piece = new ArrayList<>();
        for (long size = 0; size < PIECE_BYTES && (fragments.hasNext() || messages.hasNext()); ) {
          if (!fragments.hasNext()) {
            fragments = fragments(messages.next()).iterator();
          }
          ByteString fragment = fragments.next();
          piece.add(fragment);
          size += fragment.size();
        }
        return piece.isEmpty() ? null : ByteString.copyFrom(piece);
      }
    };
  }

  /** Encodings that merge to a message. An element of a repeated field is never divided. */
  private static Stream<ByteString> fragments(Message message) {
    if (isSmall(message)) {
      return Stream.of(message.toByteString());
    }
    // Unlike flatMap, concat does not run ahead of an iterator.
    Stream<ByteString> all = Stream.empty();
    for (FieldDescriptor field : message.getAllFields().keySet()) {
      all =
          Stream.concat(
              all,
              message.getField(field) instanceof Message inner && !field.isRepeated()
                  ? fragments(inner).map(fragment -> delimited(field.getNumber(), fragment))
                  : elements(message, field));
    }
    return all;
  }

  /** A message's encoding, which shares the message's large values. */
  public static ByteString encode(Message message) {
    return isSmall(message)
        ? message.toByteString()
        : ByteString.copyFrom(
            message.getAllFields().keySet().stream()
                .flatMap(field -> elements(message, field))
                .toList());
  }

  private static boolean isSmall(Message message) {
    return Integer.toUnsignedLong(message.getSerializedSize()) <= PIECE_BYTES;
  }

  private static Stream<ByteString> elements(Message owner, FieldDescriptor field) {
    Object value = owner.getField(field);
    List<?> elements = value instanceof List<?> list ? list : List.of(value);
    return elements.stream().map(element -> encode(owner, field, element));
  }

  private static ByteString encode(Message owner, FieldDescriptor field, Object element) {
    if (element instanceof Message message) {
      return delimited(field.getNumber(), encode(message));
    }
    if (element instanceof ByteString bytes) {
      return delimited(field.getNumber(), bytes);
    }
    Message.Builder alone = owner.newBuilderForType();
    return (field.isRepeated()
            ? alone.addRepeatedField(field, element)
            : alone.setField(field, element))
        .build()
        .toByteString();
  }

  private static ByteString delimited(int field, ByteString content) {
    return ByteString.copyFrom(prefix(field, content.size())).concat(content);
  }

  /** The tag and the length that go before a field's content. */
  public static byte[] prefix(int field, int length) {
    byte[] prefix =
        new byte
            [CodedOutputStream.computeTagSize(field)
                + CodedOutputStream.computeUInt32SizeNoTag(length)];
    CodedOutputStream out = CodedOutputStream.newInstance(prefix);
    try {
      out.writeTag(field, WireFormat.WIRETYPE_LENGTH_DELIMITED);
      out.writeUInt32NoTag(length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return prefix;
  }

  /**
   * Parses a piece. The values of a large one stay views of it. Those of a small one are copied, so
   * that a value that is kept for long does not keep its neighbours in memory.
   */
  public static <M> M parse(Parser<M> parser, ByteString piece)
      throws InvalidProtocolBufferException {
    CodedInputStream in = piece.newCodedInput();
    in.enableAliasing(piece.size() > PART_BYTES);
    M message = parser.parseFrom(in);
    in.checkLastTagWas(0);
    return message;
  }
}
