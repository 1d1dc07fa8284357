package org.tactusrti.devsfederate.codec;

import hla.rti1516e.encoding.EncoderFactory;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Works out the layout of a Java type. The layout of a record or a sealed interface is made only
 * once, so a type may contain itself.
 */
final class Layouts {
  private static final String SUPPORTED =
      "what can cross is a primitive or its wrapper, String, an enum, a record, a sealed interface"
          + " of records, an array, or a List, Set, Map or Optional, each with its type arguments";

  /** A record such as {@code Nest<T>(Optional<Nest<List<T>>> more)} has no end of types in it. */
  private static final int DEEPEST_ARGUMENTS = 16;

  private final Map<ResolvedType, Layout> known = new HashMap<>();
  private final EncoderFactory encoders;

  Layouts(EncoderFactory encoders) {
    this.encoders = encoders;
  }

  /** The layout of a type that was reached by this path from the type of a whole value. */
  Layout of(ResolvedType type, String path) {
    Class<?> raw = type.raw();
    Layout scalar = ScalarLayout.of(raw, encoders);
    Layout layout = scalar != null ? scalar : known.get(type);
    if (layout != null) {
      return layout;
    } else if (type.isDeeperThan(DEEPEST_ARGUMENTS)) {
      throw new IllegalArgumentException(
          path
              + " cannot cross federates: its type arguments nest more than "
              + DEEPEST_ARGUMENTS
              + " deep");
    } else if (raw.isEnum()) {
      return new EnumLayout(raw);
    } else if (raw.isRecord()) {
      return record(type, path);
    } else if (isSealedInterface(raw)) {
      return variant(type, path);
    } else if (raw.isArray()) {
      return ArrayLayout.array(raw, argument(type, 0, path + "[]"));
    } else if (raw == List.class) {
      return ArrayLayout.list(argument(type, 0, path + "[]"));
    } else if (raw == Set.class) {
      return ArrayLayout.set(argument(type, 0, path + "[]"));
    } else if (raw == Optional.class) {
      return ArrayLayout.optional(argument(type, 0, path + "[]"));
    } else if (raw == Map.class) {
      return ArrayLayout.map(
          argument(type, 0, path + "[].key"), argument(type, 1, path + "[].value"));
    }
    throw new IllegalArgumentException(
        path + " is a " + raw.getName() + ", which cannot cross federates; " + SUPPORTED);
  }

  private Layout argument(ResolvedType type, int index, String path) {
    return of(type.arguments().get(index), path);
  }

  private Layout record(ResolvedType type, String path) {
    RecordType record = new RecordType(type);
    RecordLayout layout = new RecordLayout(type.raw(), record::make);
    known.put(type, layout);
    for (RecordType.Component component : record.components()) {
      String name = component.name();
      layout.add(name, component::of, of(ResolvedType.of(component.type()), path + "." + name));
    }
    return layout;
  }

  private Layout variant(ResolvedType type, String path) {
    VariantLayout layout = new VariantLayout(type.raw());
    known.put(type, layout);
    // By name, because Java does not promise the order of permitted subclasses.
    Comparator<ResolvedType> byName =
        Comparator.comparing((ResolvedType leaf) -> leaf.raw().getSimpleName())
            .thenComparing(leaf -> leaf.raw().getName());
    for (ResolvedType leaf : leaves(type).distinct().sorted(byName).toList()) {
      layout.add(of(leaf, path + "(" + leaf + ")"));
    }
    return layout;
  }

  private static Stream<ResolvedType> leaves(ResolvedType type) {
    return isSealedInterface(type.raw())
        ? Stream.of(type.raw().getPermittedSubclasses()).map(type::subtype).flatMap(Layouts::leaves)
        : Stream.of(type);
  }

  private static boolean isSealedInterface(Class<?> type) {
    return type.isInterface() && type.isSealed();
  }
}
