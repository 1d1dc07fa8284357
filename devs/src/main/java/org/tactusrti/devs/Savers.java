package org.tactusrti.devs;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks the saver of each class. */
final class Savers {
  private static final Set<Class<?>> VALUES =
      Set.of(
          Object.class,
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class,
          URI.class,
          Locale.class,
          Pattern.class,
          Class.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class);

  private static final ClassValue<Saver> SAVERS =
      new ClassValue<>() {
        @Override
        protected Saver computeValue(Class<?> type) {
          return choose(type);
        }
      };

  private Savers() {}

  static Saver of(Class<?> type) {
    return SAVERS.get(type);
  }

  static boolean isPlatform(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static Saver choose(Class<?> type) {
    Irreversible checkpoint = type.getAnnotation(Irreversible.class);
    if (checkpoint != null) {
      return new Saver.Refusal(
          type, "and " + checkpoint.value() + "; place it on a conservative federate");
    } else if (isValue(type)) {
      return Saver.NOTHING;
    } else if (type.isArray()) {
      return ContainerSavers::saveArray;
    }
    Saver container = ContainerSavers.saverOf(type);
    return container != null ? container : FieldSaver.of(type);
  }

  private static boolean isValue(Class<?> type) {
    return VALUES.contains(type)
        || Enum.class.isAssignableFrom(type)
        || Port.class.isAssignableFrom(type)
        || Path.class.isAssignableFrom(type)
        || type.getPackageName().equals("java.time")
        || (isPlatform(type) && Comparator.class.isAssignableFrom(type));
  }

  /** Whether a field of this type can hold only what never changes. */
  static boolean isSurelyValue(Class<?> declared) {
    return declared.isPrimitive()
        || declared.isEnum()
        || (Modifier.isFinal(declared.getModifiers()) && isValue(declared))
        || isRecordOfPrimitives(declared);
  }

  private static boolean isRecordOfPrimitives(Class<?> type) {
    return type.isRecord()
        && Stream.of(type.getRecordComponents())
            .allMatch(component -> component.getType().isPrimitive());
  }
}
