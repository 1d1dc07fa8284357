package org.tactusrti.objectmodel.mom;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactusrti.objectmodel.encoding.StandardEncoders;
import org.tactusrti.objectmodel.handle.HandleKind;

/** Values of the MIM's datatypes. */
public final class MomValues {
  private static final EncoderFactory ENCODERS = new StandardEncoders();

  private MomValues() {}

  /** An {@code HLAcount}, {@code HLAindex} or enumerator. A count stops at the greatest integer. */
  public static DataElement number(long value) {
    return ENCODERS.createHLAinteger32BE((int) Math.min(value, Integer.MAX_VALUE));
  }

  /** An {@code HLAboolean} or {@code HLAswitch}. */
  public static DataElement flag(boolean value) {
    return number(value ? 1 : 0);
  }

  public static DataElement text(String value) {
    return ENCODERS.createHLAunicodeString(value);
  }

  public static DataElement rtiVersion() {
    return text(
        "Tactus "
            + Objects.requireNonNullElse(
                MomValues.class.getPackage().getImplementationVersion(), "unpackaged"));
  }

  /** An encoded time or interval; no bytes mean that it is undefined. */
  public static DataElement opaque(byte[] value) {
    return ENCODERS.createHLAopaqueData(value);
  }

  /** An {@code HLAhandle}, whose bytes are those that the handle's own {@code encode} gives. */
  public static DataElement handle(HandleKind kind, long value) {
    byte[] encoded = new byte[kind.encodedLength()];
    kind.encode(value, encoded, 0);
    // The array writes the count itself.
    return opaque(Arrays.copyOfRange(encoded, Integer.BYTES, encoded.length));
  }

  public static DataElement handles(HandleKind kind, IntStream values) {
    return list(values.mapToObj(value -> handle(kind, value)));
  }

  public static DataElement texts(Stream<String> values) {
    return list(values.map(MomValues::text));
  }

  public static DataElement list(Stream<DataElement> elements) {
    return ENCODERS.createHLAvariableArray(
        index -> opaque(new byte[0]), elements.toArray(DataElement[]::new));
  }

  /** Any of the MIM's records: each is a handle and a number. */
  public static DataElement entry(HandleKind kind, int handle, long number) {
    HLAfixedRecord entry = ENCODERS.createHLAfixedRecord();
    entry.add(handle(kind, handle));
    entry.add(number(number));
    return entry;
  }
}
