package org.tactusrti.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.CouldNotDecode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tactusrti.lrc.encoding.StandardEncoders;
import org.tactusrti.objectmodel.handle.Factories;

/** The data and handle decoders. An input is the description of a type, and then a value. */
public final class ValueTarget {
  private static final EncoderFactory ENCODERS = new StandardEncoders();
  private static final int DEEPEST_TYPE = 4;
  private static final int CONTAINERS = 5;

  private static final List<Supplier<DataElement>> SIMPLE =
      List.of(
          ENCODERS::createHLAoctet,
          ENCODERS::createHLAbyte,
          ENCODERS::createHLAboolean,
          ENCODERS::createHLAASCIIchar,
          ENCODERS::createHLAunicodeChar,
          ENCODERS::createHLAoctetPairBE,
          ENCODERS::createHLAoctetPairLE,
          ENCODERS::createHLAinteger16BE,
          ENCODERS::createHLAinteger16LE,
          ENCODERS::createHLAinteger32BE,
          ENCODERS::createHLAinteger32LE,
          ENCODERS::createHLAinteger64BE,
          ENCODERS::createHLAinteger64LE,
          ENCODERS::createHLAfloat32BE,
          ENCODERS::createHLAfloat32LE,
          ENCODERS::createHLAfloat64BE,
          ENCODERS::createHLAfloat64LE,
          ENCODERS::createHLAASCIIstring,
          ENCODERS::createHLAunicodeString,
          ENCODERS::createHLAopaqueData);

  private ValueTarget() {}

  static List<byte[]> seeds() {
    return Stream.of(
            "00 05 14 0100000000000000 3ff0000000000000",
            "01 0e 00000001 00000002",
            "02 16 00000002 00000001 61000000 00000000",
            "03 17 18 01000000 00000002 cafe",
            "04 00000002 00000001 00000000 00000000")
        .map(digits -> HexFormat.of().parseHex(digits.replace(" ", "")))
        .toList();
  }

  public static void fuzzerTestOneInput(byte[] input) throws Exception {
    handles(input);
    ByteBuffer rest = ByteBuffer.wrap(input);
    Supplier<DataElement> type = type(rest, DEEPEST_TYPE);
    var bytes = new ByteWrapper(input, rest.position());
    DataElement first = type.get();
    try {
      first.decode(bytes);
    } catch (DecoderException refusal) {
      return;
    }
    byte[] encoded = first.toByteArray();
    assertEquals(bytes.getPos() - rest.position(), encoded.length);

    DataElement second = type.get();
    second.decode(encoded);
    assertEquals(first.toString(), second.toString());
    assertArrayEquals(encoded, second.toByteArray());

    if (encoded.length > 0) {
      assertThrows(
          DecoderException.class, () -> second.decode(Arrays.copyOf(encoded, encoded.length - 1)));
    }
  }

  private static void handles(byte[] input) throws Exception {
    int offset = input.length == 0 ? 0 : input[0];
    if (offset < 0 || offset + Long.BYTES > input.length) {
      assertThrows(CouldNotDecode.class, () -> Factories.OBJECT_INSTANCE.decode(input, offset));
      return;
    }
    ObjectInstanceHandle handle;
    try {
      handle = Factories.OBJECT_INSTANCE.decode(input, offset);
    } catch (CouldNotDecode e) {
      assertTrue(String.valueOf(e.getMessage()).contains("the handle"), e::getMessage);
      return;
    }
    // Whatever bytes surround an encoded handle, it decodes to itself.
    byte[] copy = Arrays.copyOf(input, Math.max(input.length, offset + handle.encodedLength()));
    handle.encode(copy, offset);
    assertEquals(handle, Factories.OBJECT_INSTANCE.decode(copy, offset));
  }

  private static Supplier<DataElement> type(ByteBuffer description, int depth) {
    int kind =
        description.hasRemaining()
            ? Byte.toUnsignedInt(description.get()) % (CONTAINERS + SIMPLE.size())
            : CONTAINERS;
    if (kind >= CONTAINERS || depth == 0) {
      return SIMPLE.get(Math.floorMod(kind - CONTAINERS, SIMPLE.size()));
    }
    if (kind == 4) {
      return ValueTarget::tree;
    }
    Supplier<DataElement> first = type(description, depth - 1);
    if (kind == 1) {
      return () -> ENCODERS.createHLAfixedArray(i -> first.get(), 2);
    }
    if (kind == 2) {
      return () -> ENCODERS.createHLAvariableArray(i -> first.get());
    }
    Supplier<DataElement> second = type(description, depth - 1);
    return kind == 0
        ? () -> fields(first.get(), second.get())
        : () -> variant(first.get(), second.get());
  }

  private static DataElement tree() {
    return ENCODERS.createHLAvariableArray(i -> tree());
  }

  private static DataElement fields(DataElement first, DataElement second) {
    var fields = ENCODERS.createHLAfixedRecord();
    fields.add(first);
    fields.add(second);
    return fields;
  }

  private static DataElement variant(DataElement first, DataElement second) {
    var variant = ENCODERS.createHLAvariantRecord(ENCODERS.createHLAoctet());
    variant.setVariant(ENCODERS.createHLAoctet((byte) 0), first);
    variant.setVariant(ENCODERS.createHLAoctet((byte) 1), second);
    return variant;
  }
}
