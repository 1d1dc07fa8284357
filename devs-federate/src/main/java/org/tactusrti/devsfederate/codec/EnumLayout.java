package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** An enum as its ordinal, an HLAinteger32BE. */
final class EnumLayout extends Layout {
  private final List<Object> constants;

  EnumLayout(Class<?> type) {
    super(type, Integer.BYTES);
    constants = List.<Object>of(type.getEnumConstants());
  }

  @Override
  List<Layout> parts() {
    return List.of();
  }

  @Override
  @SuppressWarnings("EnumOrdinal") // A FOM's enumerators are numbers, and an enum has no others.
  void writeAligned(Object value, ByteArrayOutputStream out) {
    writeInt(((Enum<?>) value).ordinal(), out);
  }

  @Override
  Object readAligned(ByteWrapper in) {
    return constants.get(readChoice(in, constants.size()));
  }
}
