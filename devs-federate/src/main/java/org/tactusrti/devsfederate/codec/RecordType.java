package org.tactusrti.devsfederate.codec;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Takes the records of one type apart and puts them together, whether or not it is public.
 *
 * @hidden
 */
public final class RecordType {
  /** A component, with the record's type arguments filled into its type. */
  public record Component(String name, Type type, Method accessor) {
    /** Its value in a record, which is null only if the record holds a null. */
    public Object of(Object record) {
      try {
        return accessor.invoke(record);
      } catch (ReflectiveOperationException e) {
        throw failure("the accessor " + name + "()", e);
      }
    }
  }

  private final ResolvedType type;
  private final List<Component> components;
  private final Constructor<?> constructor;

  RecordType(ResolvedType type) {
    this.type = type;
    RecordComponent[] declared = type.raw().getRecordComponents();
    List<Component> found = new ArrayList<>();
    Class<?>[] parameters = new Class<?>[declared.length];
    for (RecordComponent each : declared) {
      parameters[found.size()] = each.getType();
      found.add(
          new Component(
              each.getName(), type.member(each.getGenericType()), open(each.getAccessor())));
    }
    components = List.copyOf(found);
    try {
      constructor = open(type.raw().getDeclaredConstructor(parameters));
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " has no canonical constructor", e);
    }
  }

  /** Empty if the type is not a record. */
  public static Optional<RecordType> of(Type type) {
    return Optional.of(ResolvedType.of(type))
        .filter(it -> it.raw().isRecord())
        .map(RecordType::new);
  }

  private <M extends AccessibleObject> M open(M member) {
    if (!member.trySetAccessible()) {
      throw new IllegalArgumentException(
          type + " cannot cross federates unless its module opens " + type.raw().getPackageName());
    }
    return member;
  }

  public List<Component> components() {
    return components;
  }

  /**
   * The record with these components.
   *
   * @throws IllegalArgumentException if its constructor refuses them
   */
  public Object make(List<Object> values) {
    try {
      return constructor.newInstance(values.toArray());
    } catch (ReflectiveOperationException e) {
      throw failure("the constructor of " + type, e);
    }
  }

  private static IllegalArgumentException failure(String member, ReflectiveOperationException e) {
    Throwable cause = e instanceof InvocationTargetException call ? call.getTargetException() : e;
    if (cause instanceof Error error) {
      throw error;
    }
    return new IllegalArgumentException(member + " threw " + cause, cause);
  }

  @Override
  public String toString() {
    return type.toString();
  }
}
