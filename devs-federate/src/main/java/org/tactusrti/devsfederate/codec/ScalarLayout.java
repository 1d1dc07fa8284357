package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAboolean;
import hla.rti1516e.encoding.HLAfloat32BE;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAinteger32BE;
import hla.rti1516e.encoding.HLAinteger64BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAunicodeString;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Function;

/** A number, boolean, character or string, in the hands of the RTI's own encoder. */
final class ScalarLayout<T, E extends DataElement> extends Layout {
  private final Class<T> type;
  private final T zero;
  private final Function<T, E> wrap;
  private final Function<E, T> unwrap;

  private ScalarLayout(Class<T> type, T zero, Function<T, E> wrap, Function<E, T> unwrap) {
    super(type, wrap.apply(zero).getOctetBoundary());
    this.type = type;
    this.zero = zero;
    this.wrap = wrap;
    this.unwrap = unwrap;
  }

  static List<ScalarLayout<?, ?>> all(EncoderFactory hla) {
    return List.of(
        new ScalarLayout<>(Boolean.class, false, hla::createHLAboolean, HLAboolean::getValue),
        new ScalarLayout<>(Byte.class, (byte) 0, hla::createHLAoctet, HLAoctet::getValue),
        new ScalarLayout<>(
            Short.class, (short) 0, hla::createHLAinteger16BE, HLAinteger16BE::getValue),
        new ScalarLayout<>(Integer.class, 0, hla::createHLAinteger32BE, HLAinteger32BE::getValue),
        new ScalarLayout<>(Long.class, 0L, hla::createHLAinteger64BE, HLAinteger64BE::getValue),
        new ScalarLayout<>(Float.class, 0f, hla::createHLAfloat32BE, HLAfloat32BE::getValue),
        new ScalarLayout<>(Double.class, 0d, hla::createHLAfloat64BE, HLAfloat64BE::getValue),
        new ScalarLayout<>(
            String.class, "", hla::createHLAunicodeString, HLAunicodeString::getValue),
        new ScalarLayout<>(
            Character.class,
            '\0',
            value -> hla.createHLAunicodeChar((short) value.charValue()),
            element -> (char) element.getValue()));
  }

  Class<T> type() {
    return type;
  }

  @Override
  List<Layout> parts() {
    return List.of();
  }

  @Override
  void writeAligned(Object value, ByteArrayOutputStream out) {
    out.writeBytes(wrap.apply(type.cast(value)).toByteArray());
  }

  @Override
  Object readAligned(ByteWrapper in) {
    E element = wrap.apply(zero);
    require(in, element.getEncodedLength());
    try {
      element.decode(in);
    } catch (DecoderException e) {
      throw new ValueFault(String.valueOf(e.getMessage()), e);
    }
    return unwrap.apply(element);
  }
}
