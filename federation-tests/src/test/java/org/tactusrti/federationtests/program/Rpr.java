package org.tactusrti.federationtests.program;

import static java.nio.charset.StandardCharsets.US_ASCII;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedArray;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAfloat64BE;
import hla.rti1516e.encoding.HLAinteger16BE;
import hla.rti1516e.encoding.HLAoctet;
import hla.rti1516e.encoding.HLAvariantRecord;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The few RPR FOM 2.0 classes and datatypes that the programs use, on the standard encoders. */
final class Rpr {
  static final String FEDERATION = "exercise";
  static final String AIRCRAFT = "BaseEntity.PhysicalEntity.Platform.Aircraft";
  static final List<String> STATE = List.of("Marking", "Spatial");
  static final String WEAPON_FIRE = "WeaponFire";

  private static final byte STATIC = 1;
  private static final byte ASCII = 1;
  private static final int MARKING_LENGTH = 11;

  private final EncoderFactory encoders;

  Rpr() throws RTIexception {
    encoders = RtiFactoryFactory.getRtiFactory().getEncoderFactory();
  }

  /** A SpatialVariantStruct in its static form. */
  byte[] spatial(double x, double y, double z) {
    return spatial(location(x, y, z)).toByteArray();
  }

  private DataElement spatial(HLAfixedRecord location) {
    HLAvariantRecord<HLAoctet> variant =
        encoders.createHLAvariantRecord(encoders.createHLAoctet(STATIC));
    variant.setVariant(
        encoders.createHLAoctet(STATIC),
        fields(
            location,
            encoders.createHLAoctet(),
            fields(
                encoders.createHLAfloat32BE(),
                encoders.createHLAfloat32BE(),
                encoders.createHLAfloat32BE())));
    return variant;
  }

  /** A WorldLocationStruct. */
  HLAfixedRecord location(double x, double y, double z) {
    return fields(
        encoders.createHLAfloat64BE(x),
        encoders.createHLAfloat64BE(y),
        encoders.createHLAfloat64BE(z));
  }

  /** A MarkingStruct. */
  byte[] marking(String text) {
    return fields(encoders.createHLAoctet(ASCII), characters(text, MARKING_LENGTH)).toByteArray();
  }

  /** An RTIobjectId, which ends in a zero instead of starting with a length. */
  byte[] objectId(String name) {
    return characters(name, name.length() + 1).toByteArray();
  }

  byte[] quantity(int count) {
    return encoders.createHLAinteger16BE((short) count).toByteArray();
  }

  /** Decodes each value by the datatype of its attribute or parameter. */
  Map<String, String> decode(Map<String, byte[]> values) throws DecoderException {
    Map<String, String> decoded = new TreeMap<>();
    for (Map.Entry<String, byte[]> value : values.entrySet()) {
      decoded.put(value.getKey(), decode(value.getKey(), value.getValue()));
    }
    return decoded;
  }

  private String decode(String name, byte[] bytes) throws DecoderException {
    return switch (name) {
      case "Spatial", "FiringLocation" -> {
        HLAfixedRecord location = location(0, 0, 0);
        (name.equals("Spatial") ? spatial(location) : location).decode(bytes);
        yield IntStream.range(0, 3)
            .mapToObj(axis -> ((HLAfloat64BE) location.get(axis)).getValue())
            .toList()
            .toString();
      }
      case "Marking" -> {
        HLAfixedArray<HLAoctet> text = characters("", MARKING_LENGTH);
        fields(encoders.createHLAoctet(), text).decode(bytes);
        yield new String(text.toByteArray(), US_ASCII).replace("\0", "");
      }
      case "QuantityFired" -> {
        HLAinteger16BE count = encoders.createHLAinteger16BE();
        count.decode(bytes);
        yield String.valueOf(count.getValue());
      }
      default -> new String(bytes, 0, bytes.length - 1, US_ASCII);
    };
  }

  private HLAfixedArray<HLAoctet> characters(String text, int length) {
    byte[] padded = Arrays.copyOf(text.getBytes(US_ASCII), length);
    return encoders.createHLAfixedArray(i -> encoders.createHLAoctet(padded[i]), length);
  }

  private HLAfixedRecord fields(DataElement... elements) {
    HLAfixedRecord fields = encoders.createHLAfixedRecord();
    Stream.of(elements).forEach(fields::add);
    return fields;
  }
}
