package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * An HLAvariantRecord: the number of an alternative, and then that alternative, on the widest
 * boundary of them all. Alternatives are added after it is made, since they may lead back to it.
 */
final class VariantLayout extends Layout {
  private final List<Layout> alternatives = new ArrayList<>();

  VariantLayout(Class<?> type) {
    super(type, Integer.BYTES);
  }

  void add(Layout alternative) {
    alternatives.add(alternative);
  }

  @Override
  List<Layout> parts() {
    return alternatives;
  }

  @Override
  void writeAligned(Object value, ByteArrayOutputStream out) {
    int choice = 0;
    while (!alternatives.get(choice).holds(value)) {
      choice++;
    }
    writeInt(choice, out);
    pad(out, boundary());
    alternatives.get(choice).write(value, out);
  }

  @Override
  Object readAligned(ByteWrapper in) {
    Layout alternative = alternatives.get(readChoice(in, alternatives.size()));
    // A FOM may give a discriminant no alternative, and its writers then add no padding either.
    if (in.remaining() > 0) {
      skipPadding(in, boundary());
    }
    return alternative.read(in);
  }
}
