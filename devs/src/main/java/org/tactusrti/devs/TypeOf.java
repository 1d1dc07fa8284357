package org.tactusrti.devs;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;

/** Names a generic type, by being subclassed: {@code new TypeOf<List<Job>>() {}}. */
@SuppressWarnings("UnusedTypeParameter")
public abstract class TypeOf<T> {
  protected TypeOf() {}

  final Type type() {
    if (getClass().getGenericSuperclass() instanceof ParameterizedType declared) {
      return declared.getActualTypeArguments()[0];
    }
    throw new IllegalArgumentException("a TypeOf needs its type argument");
  }
}
