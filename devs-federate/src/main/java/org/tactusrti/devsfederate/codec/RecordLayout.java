package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An HLAfixedRecord. Fields are added after it is made, since they may lead back to it. */
final class RecordLayout extends Layout {
  private record Field(String name, Function<Object, ?> getter, Layout layout) {}

  private final List<Field> fields = new ArrayList<>();
  private final Function<List<Object>, Object> constructor;

  RecordLayout(Class<?> type, Function<List<Object>, Object> constructor) {
    super(type, 1);
    this.constructor = constructor;
  }

  void add(String name, Function<Object, ?> getter, Layout layout) {
    fields.add(new Field(name, getter, layout));
  }

  @Override
  List<Layout> parts() {
    return fields.stream().map(Field::layout).toList();
  }

  @Override
  void writeAligned(Object value, ByteArrayOutputStream out) {
    for (Field field : fields) {
      try {
        field.layout().write(field.getter().apply(value), out);
      } catch (ValueFault fault) {
        throw fault.under("." + field.name());
      }
    }
  }

  @Override
  Object readAligned(ByteWrapper in) {
    List<Object> values = new ArrayList<>(fields.size());
    for (Field field : fields) {
      try {
        values.add(field.layout().read(in));
      } catch (ValueFault fault) {
        throw fault.under("." + field.name());
      }
    }
    try {
      return constructor.apply(values);
    } catch (IllegalArgumentException e) {
      throw new ValueFault(String.valueOf(e.getMessage()), e);
    }
  }
}
