package org.tactusrti.testkit;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.RTIambassador;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Which of the standard's methods have returned, and which of its callbacks occurred, in this JVM.
 *
 * @hidden
 */
public final class ServiceUsage {
  private static final Set<Method> SEEN = ConcurrentHashMap.newKeySet();

  private ServiceUsage() {}

  /** The same ambassador, noting each call that it accepts. */
  public static RTIambassador noting(RTIambassador rti) {
    InvocationHandler handler =
        (proxy, service, arguments) -> {
          try {
            Object result = service.invoke(rti, arguments);
            note(service);
            return result;
          } catch (InvocationTargetException e) {
            throw requireNonNull(e.getCause());
          }
        };
    return (RTIambassador)
        Proxy.newProxyInstance(
            ServiceUsage.class.getClassLoader(), new Class<?>[] {RTIambassador.class}, handler);
  }

  static void note(Method method) {
    SEEN.add(method);
  }

  /** What has been noted since the last call of this method. */
  public static Set<Method> take() {
    Set<Method> taken = Set.copyOf(SEEN);
    SEEN.removeAll(taken);
    return taken;
  }
}
