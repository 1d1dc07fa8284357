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
import hla.rti1516e.encoding.HLAunicodeChar;
import hla.rti1516e.encoding.HLAunicodeString;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A number, boolean, character or string, which the RTI's own encoder writes and reads. */
final class ScalarLayout extends Layout {
  /** For each primitive type, its wrapper and String, a value of that type. */
  private static final Map<Class<?>, Object> SAMPLES = new HashMap<>();

  static {
    Class<?>[] primitives = {
      boolean.class,
      byte.class,
      short.class,
      int.class,
      long.class,
      float.class,
      double.class,
      char.class
    };
    for (Class<?> primitive : primitives) {
      Object zero = Array.get(Array.newInstance(primitive, 1), 0);
      SAMPLES.put(primitive, zero);
      SAMPLES.put(zero.getClass(), zero);
    }
    SAMPLES.put(String.class, "");
  }

  private final EncoderFactory encoders;
  private final Object sample;

  private ScalarLayout(EncoderFactory encoders, Object sample) {
    super(sample.getClass(), wrap(sample, encoders).getOctetBoundary());
    this.encoders = encoders;
    this.sample = sample;
  }

  /** The layout of this type, or null if it is not a scalar. */
  static @Nullable ScalarLayout of(Class<?> type, EncoderFactory encoders) {
    Object sample = SAMPLES.get(type);
    return sample == null ? null : new ScalarLayout(encoders, sample);
  }

  private static DataElement wrap(Object value, EncoderFactory hla) {
    if (value instanceof Integer number) {
      return hla.createHLAinteger32BE(number);
    } else if (value instanceof Double number) {
      return hla.createHLAfloat64BE(number);
    } else if (value instanceof String text) {
      return hla.createHLAunicodeString(text);
    } else if (value instanceof Long number) {
      return hla.createHLAinteger64BE(number);
    } else if (value instanceof Boolean truth) {
      return hla.createHLAboolean(truth);
    } else if (value instanceof Float number) {
      return hla.createHLAfloat32BE(number);
    } else if (value instanceof Short number) {
      return hla.createHLAinteger16BE(number);
    } else if (value instanceof Byte octet) {
      return hla.createHLAoctet(octet);
    }
    return hla.createHLAunicodeChar((short) ((Character) value).charValue());
  }

  private Object unwrap(DataElement element) {
    if (sample instanceof Integer) {
      return ((HLAinteger32BE) element).getValue();
    } else if (sample instanceof Double) {
      return ((HLAfloat64BE) element).getValue();
    } else if (sample instanceof String) {
      return ((HLAunicodeString) element).getValue();
    } else if (sample instanceof Long) {
      return ((HLAinteger64BE) element).getValue();
    } else if (sample instanceof Boolean) {
      return ((HLAboolean) element).getValue();
    } else if (sample instanceof Float) {
      return ((HLAfloat32BE) element).getValue();
    } else if (sample instanceof Short) {
      return ((HLAinteger16BE) element).getValue();
    } else if (sample instanceof Byte) {
      return ((HLAoctet) element).getValue();
    }
    return (char) ((HLAunicodeChar) element).getValue();
  }

  @Override
  List<Layout> parts() {
    return List.of();
  }

  @Override
  void writeAligned(Object value, ByteArrayOutputStream out) {
    out.writeBytes(wrap(value, encoders).toByteArray());
  }

  @Override
  Object readAligned(ByteWrapper in) {
    DataElement element = wrap(sample, encoders);
    require(in, element.getEncodedLength());
    try {
      element.decode(in);
    } catch (DecoderException e) {
      throw new ValueFault(String.valueOf(e.getMessage()), e);
    }
    return unwrap(element);
  }
}
