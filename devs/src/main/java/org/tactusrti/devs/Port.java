package org.tactusrti.devs;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where values of one type enter or leave a model. Values should be immutable: receivers share
 * them.
 */
public abstract sealed class Port<T> permits Input, Output {
  final Model model;
  private final String name;
  private final Type type;

  /** The ports that it is coupled to, until flattening has followed them. */
  @Nullable List<Port<?>> onward;

  Port(Model model, String name, Type type) {
    this.model = model;
    this.name = name;
    this.type = type;
  }

  public final Model model() {
    return model;
  }

  public final String name() {
    return name;
  }

  /** The declared type of its values. */
  public final Type type() {
    return type;
  }

  /**
   * The class of its values, without type arguments.
   *
   * @hidden
   */
  public final Class<?> rawType() {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return raw instanceof Class<?> known ? known : Object.class;
  }

  /** Its model's path and its own name. */
  @Override
  public final String toString() {
    return model.path() + "." + name;
  }
}
