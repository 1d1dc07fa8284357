package org.tactusrti.devs;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Saves an object field by field. */
final class FieldSaver implements Saver {
  private final Field[] changing;
  private final Field[] leading;

  private FieldSaver(List<Field> fields) {
    changing =
        fields.stream()
            .filter(field -> !Modifier.isFinal(field.getModifiers()))
            .toArray(Field[]::new);
    leading =
        fields.stream()
            .filter(field -> !Savers.isSurelyValue(field.getType()))
            .toArray(Field[]::new);
  }

  static Saver of(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type;
        level != null && level != Model.class && level != Coupled.class;
        level = level.getSuperclass()) {
      for (Field field : level.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && !field.isAnnotationPresent(Unsaved.class)) {
          fields.add(field);
        }
      }
    }
    if (!fields.stream().allMatch(Field::trySetAccessible)) {
      return new Refusal(type, whyHidden(type));
    }
    FieldSaver saver = new FieldSaver(fields);
    return saver.changing.length + saver.leading.length == 0 ? NOTHING : saver;
  }

  private static String whyHidden(Class<?> type) {
    if (RandomGenerator.class.isAssignableFrom(type)) {
      return "whose seed is hidden; draw from the model's random()";
    } else if (type.isHidden()) {
      return "which hides the functions that it is made of; write it as one lambda";
    }
    return "whose state is hidden; use plain fields and collections, or mark the field @Unsaved if it need not be undone";
  }

  @Override
  public void save(Object object, Snapshot snapshot) {
    if (changing.length > 0) {
      @Nullable Object[] values = new Object[changing.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = get(changing[i], object);
      }
      snapshot.restoreValue(() -> restore(object, values));
    }
    for (Field field : leading) {
      snapshot.enter(field);
      Object value = get(field, object);
      if (value != null) {
        snapshot.reach(value);
      } else {
        checkDeclaredType(field.getType(), snapshot);
      }
    }
  }

  /**
   * The declared type of a field can show that it cannot be saved, even while the field is null.
   */
  private static void checkDeclaredType(Class<?> declared, Snapshot snapshot) {
    if (!Modifier.isAbstract(declared.getModifiers())
        && Savers.of(declared) instanceof Refusal refusal) {
      throw snapshot.cannotSave(refusal);
    }
  }

  private static @Nullable Object get(Field field, Object object) {
    try {
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field + " was open", e);
    }
  }

  private void restore(Object object, @Nullable Object[] values) {
    try {
      for (int i = 0; i < values.length; i++) {
        changing[i].set(object, values[i]);
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError("the fields of " + object.getClass() + " were open", e);
    }
  }
}
