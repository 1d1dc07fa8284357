package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import java.lang.reflect.Type;

/** Encodes and decodes the values of one type. Implement it for an encoding of your own. */
public interface ValueCodec {

  /**
   * The codec that gives a Java type the standard's encodings. Any thread may use it.
   *
   * @throws IllegalArgumentException if the type, or a component of it, cannot cross federates
   */
  static ValueCodec of(Type type, EncoderFactory encoders) {
    ResolvedType resolved = ResolvedType.of(type);
    return new StandardCodec(resolved, new Layouts(encoders).of(resolved, resolved.toString()));
  }

  /**
   * The bytes of a value.
   *
   * @throws IllegalArgumentException if it holds a null, or is not of this codec's type
   */
  byte[] encode(Object value);

  /**
   * The value that these bytes hold.
   *
   * @throws DecoderException if they are not one value of this codec's type
   */
  Object decode(byte[] bytes) throws DecoderException;
}
