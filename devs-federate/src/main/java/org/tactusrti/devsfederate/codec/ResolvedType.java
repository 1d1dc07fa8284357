package org.tactusrti.devsfederate.codec;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type with no variables or wildcards left; one that nothing binds has become {@code Object}.
 *
 * @param arguments the type arguments, or for an array its element type
 */
record ResolvedType(Class<?> raw, List<ResolvedType> arguments) implements Type {
  private static final ResolvedType UNKNOWN = new ResolvedType(Object.class, List.of());

  static ResolvedType of(Type type) {
    return of(type, Map.of());
  }

  private static ResolvedType of(Type type, Map<Type, ResolvedType> bindings) {
    if (type instanceof ResolvedType resolved) {
      return resolved;
    } else if (type instanceof Class<?> plain) {
      return plain.isArray()
          ? arrayOf(of(plain.getComponentType()))
          : new ResolvedType(plain, all(plain.getTypeParameters(), Map.of()));
    } else if (type instanceof ParameterizedType generic) {
      return new ResolvedType(
          (Class<?>) generic.getRawType(), all(generic.getActualTypeArguments(), bindings));
    } else if (type instanceof GenericArrayType array) {
      return arrayOf(of(array.getGenericComponentType(), bindings));
    } else if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], bindings);
    }
    return bindings.getOrDefault(type, UNKNOWN);
  }

  private static List<ResolvedType> all(Type[] types, Map<Type, ResolvedType> bindings) {
    ResolvedType[] resolved = new ResolvedType[types.length];
    for (int i = 0; i < types.length; i++) {
      resolved[i] = of(types[i], bindings);
    }
    return List.of(resolved);
  }

  private static ResolvedType arrayOf(ResolvedType element) {
    return new ResolvedType(element.raw.arrayType(), List.of(element));
  }

  /** What a type that is written inside this one's declaration stands for. */
  ResolvedType member(Type declared) {
    Map<Type, ResolvedType> bindings = new HashMap<>();
    bind(raw.getTypeParameters(), bindings);
    return of(declared, bindings);
  }

  /** A direct subtype of this interface, with the type arguments that this one implies. */
  ResolvedType subtype(Class<?> permitted) {
    Map<Type, ResolvedType> bindings = new HashMap<>();
    for (Type implemented : permitted.getGenericInterfaces()) {
      match(implemented, bindings);
    }
    return new ResolvedType(permitted, all(permitted.getTypeParameters(), bindings));
  }

  private void match(Type pattern, Map<Type, ResolvedType> bindings) {
    if (pattern instanceof TypeVariable<?>) {
      bindings.put(pattern, this);
    } else if (pattern instanceof ParameterizedType generic && generic.getRawType().equals(raw)) {
      bind(generic.getActualTypeArguments(), bindings);
    } else if (pattern instanceof GenericArrayType array && raw.isArray()) {
      arguments.get(0).match(array.getGenericComponentType(), bindings);
    }
  }

  private void bind(Type[] patterns, Map<Type, ResolvedType> bindings) {
    for (int i = 0; i < patterns.length; i++) {
      arguments.get(i).match(patterns[i], bindings);
    }
  }

  /** Whether type arguments are nested more than so many deep. */
  boolean isDeeperThan(int depth) {
    boolean deeper = depth < 0;
    for (int i = 0; !deeper && i < arguments.size(); i++) {
      deeper = arguments.get(i).isDeeperThan(depth - 1);
    }
    return deeper;
  }

  // These two are written out because linking the generated ones slows the start of a federate.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ResolvedType that
        && raw == that.raw
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * raw.hashCode() + arguments.hashCode();
  }

  @Override
  public String toString() {
    if (raw.isArray()) {
      return arguments.get(0) + "[]";
    }
    return raw.getSimpleName()
        + (arguments.isEmpty()
            ? ""
            : arguments.stream().map(ResolvedType::toString).collect(joining(", ", "<", ">")));
  }
}
