package org.tactusrti.lrc.encoding;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAASCIIchar;
import hla.rti1516e.encoding.HLAASCIIstring;
import hla.rti1516e.encoding.HLAboolean;
import hla.rti1516e.encoding.HLAbyte;
import hla.rti1516e.encoding.HLAfixedArray;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat32LE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAfloat64LE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger16LE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAinteger32LE;
import hla.rti1516e.encoding.HLAinteger64BE;
import hla.rti1516e.encoding.HLAinteger64LE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAoctetPairBE;
import hla.rti1516e.encoding.HLAoctetPairLE;
import hla.rti1516e.encoding.HLAopaqueData;
import hla.rti1516e.encoding.HLAunicodeChar;
import hla.rti1516e.encoding.HLAunicodeString;
import hla.rti1516e.encoding.HLAvariableArray;
import hla.rti1516e.encoding.HLAvariantRecord;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the standard's encoders. It holds no state and may be shared; the elements it makes are for
 * one thread at a time.
 */
public final class StandardEncoders implements EncoderFactory {
  @Override
  public HLAASCIIchar createHLAASCIIchar() {
    return createHLAASCIIchar((byte) 0);
  }

  @Override
  public HLAASCIIchar createHLAASCIIchar(byte value) {
    return new Scalars.AsciiChar(value);
  }

  @Override
  public HLAbyte createHLAbyte() {
    return createHLAbyte((byte) 0);
  }

  @Override
  public HLAbyte createHLAbyte(byte value) {
    return new Scalars.OpaqueByte(value);
  }

  @Override
  public HLAoctet createHLAoctet() {
    return createHLAoctet((byte) 0);
  }

  @Override
  public HLAoctet createHLAoctet(byte value) {
    return new Scalars.Octet(value);
  }

  @Override
  public HLAunicodeChar createHLAunicodeChar() {
    return createHLAunicodeChar((short) 0);
  }

  @Override
  public HLAunicodeChar createHLAunicodeChar(short value) {
    return new Scalars.UnicodeChar(value);
  }

  @Override
  public HLAoctetPairBE createHLAoctetPairBE() {
    return createHLAoctetPairBE((short) 0);
  }

  @Override
  public HLAoctetPairBE createHLAoctetPairBE(short value) {
    return new Scalars.OctetPairBE(value);
  }

  @Override
  public HLAoctetPairLE createHLAoctetPairLE() {
    return createHLAoctetPairLE((short) 0);
  }

  @Override
  public HLAoctetPairLE createHLAoctetPairLE(short value) {
    return new Scalars.OctetPairLE(value);
  }

  @Override
  public HLAinteger16BE createHLAinteger16BE() {
    return createHLAinteger16BE((short) 0);
  }

  @Override
  public HLAinteger16BE createHLAinteger16BE(short value) {
    return new Scalars.Integer16BE(value);
  }

  @Override
  public HLAinteger16LE createHLAinteger16LE() {
    return createHLAinteger16LE((short) 0);
  }

  @Override
  public HLAinteger16LE createHLAinteger16LE(short value) {
    return new Scalars.Integer16LE(value);
  }

  @Override
  public HLAinteger32BE createHLAinteger32BE() {
    return createHLAinteger32BE(0);
  }

  @Override
  public HLAinteger32BE createHLAinteger32BE(int value) {
    return new Scalars.Integer32BE(value);
  }

  @Override
  public HLAinteger32LE createHLAinteger32LE() {
    return createHLAinteger32LE(0);
  }

  @Override
  public HLAinteger32LE createHLAinteger32LE(int value) {
    return new Scalars.Integer32LE(value);
  }

  @Override
  public HLAinteger64BE createHLAinteger64BE() {
    return createHLAinteger64BE(0);
  }

  @Override
  public HLAinteger64BE createHLAinteger64BE(long value) {
    return new Scalars.Integer64BE(value);
  }

  @Override
  public HLAinteger64LE createHLAinteger64LE() {
    return createHLAinteger64LE(0);
  }

  @Override
  public HLAinteger64LE createHLAinteger64LE(long value) {
    return new Scalars.Integer64LE(value);
  }

  @Override
  public HLAfloat32BE createHLAfloat32BE() {
    return createHLAfloat32BE(0);
  }

  @Override
  public HLAfloat32BE createHLAfloat32BE(float value) {
    return new Scalars.Float32BE(value);
  }

  @Override
  public HLAfloat32LE createHLAfloat32LE() {
    return createHLAfloat32LE(0);
  }

  @Override
  public HLAfloat32LE createHLAfloat32LE(float value) {
    return new Scalars.Float32LE(value);
  }

  @Override
  public HLAfloat64BE createHLAfloat64BE() {
    return createHLAfloat64BE(0);
  }

  @Override
  public HLAfloat64BE createHLAfloat64BE(double value) {
    return new Scalars.Float64BE(value);
  }

  @Override
  public HLAfloat64LE createHLAfloat64LE() {
    return createHLAfloat64LE(0);
  }

  @Override
  public HLAfloat64LE createHLAfloat64LE(double value) {
    return new Scalars.Float64LE(value);
  }

  @Override
  public HLAboolean createHLAboolean() {
    return createHLAboolean(false);
  }

  @Override
  public HLAboolean createHLAboolean(boolean value) {
    return new Scalars.Boolean32(value);
  }

  @Override
  public HLAASCIIstring createHLAASCIIstring() {
    return createHLAASCIIstring("");
  }

  @Override
  public HLAASCIIstring createHLAASCIIstring(@Nullable String value) {
    return new StringElement.Ascii(value);
  }

  @Override
  public HLAunicodeString createHLAunicodeString() {
    return createHLAunicodeString("");
  }

  @Override
  public HLAunicodeString createHLAunicodeString(@Nullable String value) {
    return new StringElement.Unicode(value);
  }

  @Override
  public HLAopaqueData createHLAopaqueData() {
    return createHLAopaqueData(new byte[0]);
  }

  @Override
  public HLAopaqueData createHLAopaqueData(byte @Nullable [] value) {
    return new OpaqueBytes(value);
  }

  @Override
  public HLAfixedRecord createHLAfixedRecord() {
    return new FixedRecord();
  }

  @Override
  public <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(
      DataElementFactory<T> factory, int size) {
    List<T> elements = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      elements.add(factory.createElement(i));
    }
    return new FixedArray<>(elements);
  }

  @Override
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T extends DataElement> HLAfixedArray<T> createHLAfixedArray(T... elements) {
    return new FixedArray<>(List.of(elements));
  }

  @Override
  @SafeVarargs
  @SuppressWarnings("varargs")
  public final <T extends DataElement> HLAvariableArray<T> createHLAvariableArray(
      @Nullable DataElementFactory<T> factory, T... elements) {
    return new VariableArray<>(factory, List.of(elements));
  }

  @Override
  public <T extends DataElement> HLAvariantRecord<T> createHLAvariantRecord(T discriminant) {
    return new VariantRecord<>(discriminant);
  }
}
