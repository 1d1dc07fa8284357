package org.tactusrti.devs;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A value as a trace shows it: its own text, except for what would differ from one JVM to the next.
 * That is the order of a set or a map, and the identity of an array or of an object without text.
 */
final class ValueText {
  /** A record's accessors if the compiler generated its text, and otherwise none. */
  private static final ClassValue<List<Method>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors = new ArrayList<>();
          if (type.isRecord() && hasGeneratedText(type)) {
            for (RecordComponent component : type.getRecordComponents()) {
              Method accessor = component.getAccessor();
              if (!accessor.trySetAccessible()) {
                return List.of();
              }
              accessors.add(accessor);
            }
          }
          return accessors;
        }
      };

  private ValueText() {}

  /** The compiler declares the {@code toString} that it generates final. */
  private static boolean hasGeneratedText(Class<?> record) {
    try {
      return Modifier.isFinal(record.getDeclaredMethod("toString").getModifiers());
    } catch (NoSuchMethodException e) {
      return false;
    }
  }

  static String of(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof String) {
      return String.valueOf(value);
    } else if (value.getClass().isArray()) {
      return list(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> of(Array.get(value, i))));
    } else if (value instanceof Set<?> set) {
      return list(set.stream().map(ValueText::of).sorted());
    } else if (value instanceof Collection<?> values) {
      return list(values.stream().map(ValueText::of));
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> of(entry.getKey()) + "=" + of(entry.getValue()))
          .sorted()
          .collect(joining(", ", "{", "}"));
    } else if (value instanceof Optional<?> optional) {
      return optional.map(ValueText::of).toString();
    }
    List<Method> components = COMPONENTS.get(value.getClass());
    if (!components.isEmpty()) {
      StringBuilder text = new StringBuilder(value.getClass().getSimpleName()).append('[');
      for (int i = 0; i < components.size(); i++) {
        Method component = components.get(i);
        text.append(i == 0 ? "" : ", ").append(component.getName()).append('=');
        text.append(of(read(component, value)));
      }
      return text.append(']').toString();
    }
    String text = String.valueOf(value);
    return text.equals(value.getClass().getName() + "@" + Integer.toHexString(value.hashCode()))
        ? value.getClass().getSimpleName()
        : text;
  }

  private static String list(Stream<String> texts) {
    return texts.collect(joining(", ", "[", "]"));
  }

  private static @Nullable Object read(Method accessor, Object record) {
    try {
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + accessor, e);
    }
  }
}
