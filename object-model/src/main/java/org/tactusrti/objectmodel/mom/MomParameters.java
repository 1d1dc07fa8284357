package org.tactusrti.objectmodel.mom;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAopaqueData;
import hla.rti1516e.exceptions.CouldNotDecode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.encoding.StandardEncoders;
import org.tactusrti.objectmodel.handle.HandleKind;
import org.tactusrti.objectmodel.text.FomLimits;

/** The parameters of a management interaction that a federate sent, by name. */
public final class MomParameters {
  private static final EncoderFactory ENCODERS = new StandardEncoders();

  /** A parameter is missing, or is no value of its datatype. */
  public static final class Malformed extends Exception {
    public Malformed(String parameter, String fault) {
      super("parameter " + parameter + " " + fault);
    }
  }

  /** A time factory's method that decodes a time or an interval. */
  public interface TimeDecoder<T> {
    T decode(byte[] buffer, int offset) throws CouldNotDecode;
  }

  private final Function<String, byte @Nullable []> values;

  public MomParameters(Function<String, byte @Nullable []> values) {
    this.values = values;
  }

  public boolean has(String name) {
    return values.apply(name) != null;
  }

  /** A count, an index or an enumerator. */
  public int number(String name, int least, int most) throws Malformed {
    int value = read(name, ENCODERS.createHLAinteger32BE()).getValue();
    if (most < least) {
      throw new Malformed(name, "is " + value + ", but there is nothing to choose from");
    }
    if (value < least || value > most) {
      throw new Malformed(name, "is " + value + ", which is not between " + least + " and " + most);
    }
    return value;
  }

  public boolean flag(String name) throws Malformed {
    return number(name, 0, 1) == 1;
  }

  public String text(String name) throws Malformed {
    return read(name, ENCODERS.createHLAunicodeString()).getValue();
  }

  public byte[] opaque(String name) throws Malformed {
    return read(name, ENCODERS.createHLAopaqueData()).getValue();
  }

  /** A time or an interval: an array of its encoded bytes, or else exactly those bytes. */
  public <T> T time(String name, TimeDecoder<T> decoder, ToIntFunction<T> encodedLength)
      throws Malformed {
    try {
      return decodeTime(name, decoder, opaque(name));
    } catch (Malformed notAnArray) {
      byte[] value = bytes(name);
      T time = decodeTime(name, decoder, value);
      if (encodedLength.applyAsInt(time) != value.length) {
        throw notAnArray;
      }
      return time;
    }
  }

  private static <T> T decodeTime(String name, TimeDecoder<T> decoder, byte[] value)
      throws Malformed {
    try {
      return decoder.decode(value, 0);
    } catch (CouldNotDecode | RuntimeException e) {
      throw new Malformed(name, "cannot be decoded: " + e.getMessage());
    }
  }

  /** The value as it was sent. */
  public byte[] bytes(String name) throws Malformed {
    byte[] value = values.apply(name);
    if (value == null) {
      throw new Malformed(name, "is missing");
    }
    return value;
  }

  /** The handle of anything but an object instance. */
  public int handle(String name, HandleKind kind) throws Malformed {
    return (int) decode(name, kind, bytes(name));
  }

  public long objectHandle(String name) throws Malformed {
    return decode(name, HandleKind.OBJECT_INSTANCE, bytes(name));
  }

  public List<Integer> handles(String name, HandleKind kind) throws Malformed {
    // Decoded, a list takes many times its bytes, and no model has more handles than entries.
    byte[] list = bytes(name);
    if (list.length >= Integer.BYTES && ByteBuffer.wrap(list).getInt() > FomLimits.ENTRIES) {
      throw new Malformed(name, "has " + FomLimits.excess(FomLimits.ENTRIES, "handles", "a list"));
    }
    List<Integer> handles = new ArrayList<>();
    for (HLAopaqueData handle :
        read(
            name,
            ENCODERS.<HLAopaqueData>createHLAvariableArray(
                index -> ENCODERS.createHLAopaqueData()))) {
      handles.add((int) decode(name, kind, handle.getValue()));
    }
    return handles;
  }

  private static long decode(String name, HandleKind kind, byte[] handle) throws Malformed {
    try {
      return kind.decodeWhole(handle);
    } catch (CouldNotDecode e) {
      throw new Malformed(name, "cannot be decoded: " + e.getMessage());
    }
  }

  private <E extends DataElement> E read(String name, E element) throws Malformed {
    byte[] value = bytes(name);
    try {
      element.decode(value);
    } catch (DecoderException e) {
      throw new Malformed(name, "cannot be decoded: " + e.getMessage());
    }
    // An array may be padded to the boundary of its count.
    int extra = value.length - element.getEncodedLength();
    if (extra > Math.floorMod(-element.getEncodedLength(), Integer.BYTES)) {
      throw new Malformed(name, "has " + extra + " bytes too many");
    }
    return element;
  }
}
