package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.util.Arrays;
import java.util.HexFormat;

/** Short ways to build elements, so that a test shows the shape of a type. */
final class Elements {
  static final StandardEncoders ENCODERS = new StandardEncoders();

  private Elements() {}

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits.replace(" ", ""));
  }

  static HLAoctet octet(int value) {
    return ENCODERS.createHLAoctet((byte) value);
  }

  static HLAinteger16BE int16(int value) {
    return ENCODERS.createHLAinteger16BE((short) value);
  }

  static HLAinteger32BE int32(int value) {
    return ENCODERS.createHLAinteger32BE(value);
  }

  static HLAfloat64BE float64(double value) {
    return ENCODERS.createHLAfloat64BE(value);
  }

  static HLAfixedRecord fields(DataElement... fields) {
    HLAfixedRecord record = ENCODERS.createHLAfixedRecord();
    Arrays.stream(fields).forEach(record::add);
    return record;
  }

  static HLAvariableArray<HLAfloat64BE> doubles(double... values) {
    HLAvariableArray<HLAfloat64BE> array = ENCODERS.createHLAvariableArray(i -> float64(0));
    Arrays.stream(values).forEach(value -> array.addElement(float64(value)));
    return array;
  }

  /** Discriminant 1 selects the short 7, and 2 the double 1.0; the others select nothing. */
  static HLAvariantRecord<HLAoctet> variant(int discriminant) {
    HLAvariantRecord<HLAoctet> variant = ENCODERS.createHLAvariantRecord(octet(discriminant));
    variant.setVariant(octet(1), int16(7));
    variant.setVariant(octet(2), float64(1));
    return variant;
  }
}
