package org.tactusrti.lrc;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Failure;

/**
 * What every call of the ambassador passes through: the lock on the way in, the network on the way
 * out.
 */
final class Gate implements InvocationHandler {
  private final RTIambassador ambassador;
  private final Lock lock;
  private final Runnable endCall;

  private Gate(RTIambassador ambassador, Lock lock, Runnable endCall) {
    this.ambassador = ambassador;
    this.lock = lock;
    this.endCall = endCall;
  }

  static RTIambassador around(RTIambassador ambassador, Lock lock, Runnable endCall) {
    return (RTIambassador)
        Proxy.newProxyInstance(
            RTIambassador.class.getClassLoader(),
            new Class<?>[] {RTIambassador.class},
            new Gate(ambassador, lock, endCall));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(ambassador);
    }
    lock.lock();
    try {
      return method.invoke(ambassador, arguments);
    } catch (InvocationTargetException e) {
      throw translate(requireNonNull(e.getCause()), method, arguments);
    } finally {
      try {
        endCall.run();
      } finally {
        lock.unlock();
      }
    }
  }

  /**
   * What has no exception of its own in the standard, such as a null name, is an internal error.
   */
  private static Throwable translate(
      Throwable failure, Method method, @Nullable Object @Nullable [] arguments) {
    if (failure instanceof Failure) {
      return new RTIinternalError(String.valueOf(failure.getMessage()));
    }
    if (!(failure instanceof RuntimeException)
        || !List.of(method.getExceptionTypes()).contains(RTIinternalError.class)) {
      return failure;
    }
    String nulls =
        arguments == null
            ? ""
            : IntStream.range(0, arguments.length)
                .filter(i -> arguments[i] == null && method.getParameterTypes()[i] != byte[].class)
                .mapToObj(i -> "argument " + (i + 1) + " is null")
                .collect(joining(" and "));
    return new RTIinternalError(
        method.getName()
            + ": "
            + (failure instanceof NullPointerException && !nulls.isEmpty() ? nulls : failure),
        failure);
  }
}
