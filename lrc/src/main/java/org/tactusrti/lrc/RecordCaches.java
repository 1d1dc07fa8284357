package org.tactusrti.lrc;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Proxy;
import java.lang.runtime.ObjectMethods;
import java.net.URL;
import java.net.URLClassLoader;

/**
 * Works around a leak in the JDK. When a record's {@code equals}, {@code hashCode} or {@code
 * toString} is first called, static method handles cache its types until the next record's turn.
 * That keeps the record's class loader from being collected: for good on Java 17, and until memory
 * runs short on later versions.
 */
final class RecordCaches {
  private RecordCaches() {}

  /** Fills those caches with another type, if Tactus is in a loader that can be dropped. */
  static void evict() {
    ClassLoader loader = RecordCaches.class.getClassLoader();
    if (loader != null && !loader.equals(ClassLoader.getSystemClassLoader())) {
      Class<?> type = Runtime.version().feature() == 17 ? String.class : classInAnEmptyLoader();
      link("equals", methodType(boolean.class, type, Object.class));
      link("hashCode", methodType(int.class, type));
      link("toString", methodType(String.class, type));
    }
  }

  /** Later versions have a second cache for the types of loaders that can be dropped. */
  private static Class<?> classInAnEmptyLoader() {
    ClassLoader empty = new URLClassLoader(new URL[0], null);
    return Proxy.newProxyInstance(empty, new Class<?>[0], (proxy, method, arguments) -> "")
        .getClass();
  }

  private static void link(String method, MethodType signature) {
    Class<?> type = signature.parameterType(0);
    try {
      var unused =
          ObjectMethods.bootstrap(
              MethodHandles.lookup(),
              method,
              signature,
              type,
              "value",
              MethodHandles.identity(type));
    } catch (Throwable e) {
      throw new IllegalStateException("cannot link " + method + " for " + type, e);
    }
  }
}
