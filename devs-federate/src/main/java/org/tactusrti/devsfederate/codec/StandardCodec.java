package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DecoderException;
import java.io.ByteArrayOutputStream;
import java.util.stream.IntStream;

/**
 * The codec for one type's {@link Layout}. It turns a {@link ValueFault} into the exception that
 * {@link ValueCodec} declares.
 */
record StandardCodec(ResolvedType type, Layout layout) implements ValueCodec {
  private static final String TOO_DEEP = "it is nested deeper than the stack allows; use a List";

  @Override
  public byte[] encode(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      layout.write(value, out);
    } catch (ValueFault fault) {
      throw new IllegalArgumentException("cannot encode " + fault.within(type), fault.getCause());
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException("cannot encode " + type + ": " + TOO_DEEP, e);
    }
    return out.toByteArray();
  }

  @Override
  public Object decode(byte[] bytes) throws DecoderException {
    ByteWrapper in = new ByteWrapper(bytes);
    try {
      Object value = layout.read(in);
      if (in.remaining() > 0 && !isPadding(in)) {
        throw new ValueFault("it takes " + in.getPos() + " bytes, but " + bytes.length + " came");
      }
      return value;
    } catch (ValueFault fault) {
      throw new DecoderException("cannot decode " + fault.within(type), fault);
    } catch (StackOverflowError e) {
      throw new DecoderException("cannot decode " + type + ": " + TOO_DEEP, e);
    }
  }

  /** A writer may fill a value up to its boundary. Any other surplus is a sign of another type. */
  private boolean isPadding(ByteWrapper rest) {
    byte[] bytes = rest.array();
    return rest.remaining() == Math.floorMod(-rest.getPos(), layout.boundary())
        && IntStream.range(rest.getPos(), bytes.length).allMatch(i -> bytes[i] == 0);
  }
}
