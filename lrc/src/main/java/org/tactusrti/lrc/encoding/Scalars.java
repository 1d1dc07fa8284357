package org.tactusrti.lrc.encoding;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import hla.rti1516e.encoding.HLAASCIIchar;
import hla.rti1516e.encoding.HLAboolean;
import hla.rti1516e.encoding.HLAbyte;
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
import hla.rti1516e.encoding.HLAunicodeChar;
import java.nio.ByteOrder;

/**
 * The standard's scalar encodings: one accessor pair for each Java type, and a name and byte order
 * for each encoding.
 */
final class Scalars {
  private Scalars() {}

  abstract static class OfByte extends Scalar {
    OfByte(String name, byte value) {
      super(name, Byte.BYTES, BIG_ENDIAN);
      setValue(value);
    }

    public final byte getValue() {
      return (byte) bits;
    }

    public final void setValue(byte value) {
      bits = value;
    }

    @Override
    public final String toString() {
      return String.valueOf(getValue());
    }
  }

  static final class AsciiChar extends OfByte implements HLAASCIIchar {
    AsciiChar(byte value) {
      super("HLAASCIIchar", value);
    }
  }

  static final class OpaqueByte extends OfByte implements HLAbyte {
    OpaqueByte(byte value) {
      super("HLAbyte", value);
    }
  }

  static final class Octet extends OfByte implements HLAoctet {
    Octet(byte value) {
      super("HLAoctet", value);
    }
  }

  abstract static class OfShort extends Scalar {
    OfShort(String name, ByteOrder order, short value) {
      super(name, Short.BYTES, order);
      setValue(value);
    }

    public final short getValue() {
      return (short) bits;
    }

    public final void setValue(short value) {
      bits = value;
    }

    @Override
    public final String toString() {
      return String.valueOf(getValue());
    }
  }

  static final class UnicodeChar extends OfShort implements HLAunicodeChar {
    UnicodeChar(short value) {
      super("HLAunicodeChar", BIG_ENDIAN, value);
    }
  }

  static final class OctetPairBE extends OfShort implements HLAoctetPairBE {
    OctetPairBE(short value) {
      super("HLAoctetPairBE", BIG_ENDIAN, value);
    }
  }

  static final class OctetPairLE extends OfShort implements HLAoctetPairLE {
    OctetPairLE(short value) {
      super("HLAoctetPairLE", LITTLE_ENDIAN, value);
    }
  }

  static final class Integer16BE extends OfShort implements HLAinteger16BE {
    Integer16BE(short value) {
      super("HLAinteger16BE", BIG_ENDIAN, value);
    }
  }

  static final class Integer16LE extends OfShort implements HLAinteger16LE {
    Integer16LE(short value) {
      super("HLAinteger16LE", LITTLE_ENDIAN, value);
    }
  }

  abstract static class OfInt extends Scalar {
    OfInt(String name, ByteOrder order, int value) {
      super(name, Integer.BYTES, order);
      setValue(value);
    }

    public final int getValue() {
      return (int) bits;
    }

    public final void setValue(int value) {
      bits = value;
    }

    @Override
    public final String toString() {
      return String.valueOf(getValue());
    }
  }

  static final class Integer32BE extends OfInt implements HLAinteger32BE {
    Integer32BE(int value) {
      super("HLAinteger32BE", BIG_ENDIAN, value);
    }
  }

  static final class Integer32LE extends OfInt implements HLAinteger32LE {
    Integer32LE(int value) {
      super("HLAinteger32LE", LITTLE_ENDIAN, value);
    }
  }

  abstract static class OfLong extends Scalar {
    OfLong(String name, ByteOrder order, long value) {
      super(name, Long.BYTES, order);
      setValue(value);
    }

    public final long getValue() {
      return bits;
    }

    public final void setValue(long value) {
      bits = value;
    }

    @Override
    public final String toString() {
      return String.valueOf(getValue());
    }
  }

  static final class Integer64BE extends OfLong implements HLAinteger64BE {
    Integer64BE(long value) {
      super("HLAinteger64BE", BIG_ENDIAN, value);
    }
  }

  static final class Integer64LE extends OfLong implements HLAinteger64LE {
    Integer64LE(long value) {
      super("HLAinteger64LE", LITTLE_ENDIAN, value);
    }
  }

  abstract static class OfFloat extends Scalar {
    OfFloat(String name, ByteOrder order, float value) {
      super(name, Float.BYTES, order);
      setValue(value);
    }

    public final float getValue() {
      return Float.intBitsToFloat((int) bits);
    }

    public final void setValue(float value) {
      bits = Float.floatToRawIntBits(value);
    }

    @Override
    public final String toString() {
      return String.valueOf(getValue());
    }
  }

  static final class Float32BE extends OfFloat implements HLAfloat32BE {
    Float32BE(float value) {
      super("HLAfloat32BE", BIG_ENDIAN, value);
    }
  }

  static final class Float32LE extends OfFloat implements HLAfloat32LE {
    Float32LE(float value) {
      super("HLAfloat32LE", LITTLE_ENDIAN, value);
    }
  }

  abstract static class OfDouble extends Scalar {
    OfDouble(String name, ByteOrder order, double value) {
      super(name, Double.BYTES, order);
      setValue(value);
    }

    public final double getValue() {
      return Double.longBitsToDouble(bits);
    }

    public final void setValue(double value) {
      bits = Double.doubleToRawLongBits(value);
    }

    @Override
    public final String toString() {
      return String.valueOf(getValue());
    }
  }

  static final class Float64BE extends OfDouble implements HLAfloat64BE {
    Float64BE(double value) {
      super("HLAfloat64BE", BIG_ENDIAN, value);
    }
  }

  static final class Float64LE extends OfDouble implements HLAfloat64LE {
    Float64LE(double value) {
      super("HLAfloat64LE", LITTLE_ENDIAN, value);
    }
  }

  /** Reads anything but zero as true, as federates written in C expect. */
  static final class Boolean32 extends Scalar implements HLAboolean {
    Boolean32(boolean value) {
      super("HLAboolean", Integer.BYTES, BIG_ENDIAN);
      setValue(value);
    }

    @Override
    public boolean getValue() {
      return bits != 0;
    }

    @Override
    public void setValue(boolean value) {
      bits = value ? 1 : 0;
    }

    @Override
    public String toString() {
      return String.valueOf(getValue());
    }
  }
}
