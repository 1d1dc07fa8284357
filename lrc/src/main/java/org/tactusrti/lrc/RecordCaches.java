package org.tactusrti.lrc;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.runtime.ObjectMethods;
import java.util.Map;

/**
 * Works around a leak in Java 17. When a record's {@code equals}, {@code hashCode} or {@code
 * toString} is first called, static method handles of the JDK cache its types until the next
 * record's turn. That keeps the record's class loader from being collected.
 */
final class RecordCaches {
  private static final Map<String, MethodType> METHODS =
      Map.of(
          "equals", methodType(boolean.class, String.class, Object.class),
          "hashCode", methodType(int.class, String.class),
          "toString", methodType(String.class, String.class));

  private RecordCaches() {}

  /** Fills those caches with the JDK's own types, if Tactus is in a loader that can be dropped. */
  static void evict() {
    ClassLoader loader = RecordCaches.class.getClassLoader();
    if (Runtime.version().feature() > 17
        || loader == null
        || loader.equals(ClassLoader.getSystemClassLoader())) {
      return;
    }
    MethodHandle getter = MethodHandles.identity(String.class);
    METHODS.forEach(
        (name, type) -> {
          try {
            var unused =
                ObjectMethods.bootstrap(
                    MethodHandles.lookup(), name, type, String.class, "value", getter);
          } catch (Throwable e) {
            throw new IllegalStateException("cannot link " + name + " for a string", e);
          }
        });
  }
}
