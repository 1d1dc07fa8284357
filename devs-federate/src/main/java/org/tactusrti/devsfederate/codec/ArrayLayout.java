package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An HLAvariableArray. Sets and maps keep their order, which shows in a trace. */
final class ArrayLayout extends Layout {
  /** The input's length does not limit the count of elements that take no bytes, so this does. */
  private static final int MOST_EMPTY_ELEMENTS = 1 << 20;

  private final Layout element;
  private final Function<Object, Collection<?>> split;
  private final Function<List<Object>, Object> join;

  private ArrayLayout(
      Class<?> type,
      Layout element,
      Function<Object, Collection<?>> split,
      Function<List<Object>, Object> join) {
    super(type, Integer.BYTES);
    this.element = element;
    this.split = split;
    this.join = join;
  }

  static Layout list(Layout element) {
    return new ArrayLayout(
        List.class, element, list -> (List<?>) list, Collections::unmodifiableList);
  }

  static Layout set(Layout element) {
    return new ArrayLayout(
        Set.class,
        element,
        set -> (Set<?>) set,
        elements -> {
          Set<Object> set = new LinkedHashSet<>(elements);
          requireDistinct(set.size(), elements, "an element");
          return Collections.unmodifiableSet(set);
        });
  }

  static Layout map(Layout key, Layout value) {
    RecordLayout entry =
        new RecordLayout(Map.Entry.class, pair -> Map.entry(pair.get(0), pair.get(1)));
    entry.add("key", pair -> ((Map.Entry<?, ?>) pair).getKey(), key);
    entry.add("value", pair -> ((Map.Entry<?, ?>) pair).getValue(), value);
    return new ArrayLayout(
        Map.class,
        entry,
        map -> ((Map<?, ?>) map).entrySet(),
        entries -> {
          Map<Object, Object> map = new LinkedHashMap<>();
          for (Object each : entries) {
            Map.Entry<?, ?> pair = (Map.Entry<?, ?>) each;
            map.put(pair.getKey(), pair.getValue());
          }
          requireDistinct(map.size(), entries, "a key");
          return Collections.unmodifiableMap(map);
        });
  }

  static Layout optional(Layout element) {
    return new ArrayLayout(
        Optional.class,
        element,
        optional -> ((Optional<?>) optional).stream().toList(),
        elements -> {
          if (elements.size() > 1) {
            throw new ValueFault("an Optional cannot have " + elements.size() + " elements");
          }
          return elements.stream().findFirst();
        });
  }

  static Layout array(Class<?> type, Layout element) {
    return new ArrayLayout(
        type,
        element,
        array ->
            IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList(),
        elements -> {
          Object array = Array.newInstance(type.getComponentType(), elements.size());
          for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, elements.get(i));
          }
          return array;
        });
  }

  private static void requireDistinct(int distinct, List<Object> all, String what) {
    if (distinct < all.size()) {
      throw new ValueFault(what + " comes twice");
    }
  }

  @Override
  List<Layout> parts() {
    return List.of(element);
  }

  @Override
  void writeAligned(Object value, ByteArrayOutputStream out) {
    Collection<?> elements = split.apply(value);
    writeInt(elements.size(), out);
    int start = out.size();
    int index = 0;
    for (Object each : elements) {
      try {
        element.write(each, out);
      } catch (ValueFault fault) {
        throw fault.under("[" + index + "]");
      }
      requireBacked(++index, out.size() - start);
    }
  }

  @Override
  Object readAligned(ByteWrapper in) {
    int count = readInt(in);
    if (count < 0) {
      throw new ValueFault("it cannot have " + count + " elements");
    }
    int start = in.getPos();
    // Grown by reading, so that a false count costs no more than the input behind it.
    List<Object> elements = new ArrayList<>();
    while (elements.size() < count) {
      try {
        elements.add(element.read(in));
      } catch (ValueFault fault) {
        throw fault.under("[" + elements.size() + "]");
      }
      requireBacked(count, in.getPos() - start);
    }
    return join.apply(elements);
  }

  private static void requireBacked(int count, int bytes) {
    if (bytes == 0 && count > MOST_EMPTY_ELEMENTS) {
      throw new ValueFault("it has more than " + MOST_EMPTY_ELEMENTS + " empty records");
    }
  }
}
