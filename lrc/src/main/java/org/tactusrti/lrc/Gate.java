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
import org.tactusrti.lrc.time.TimeRefusals;
import org.tactusrti.time.TimeRefusal;

/**
 * What every call of the ambassador passes through: the lock on the way in, the network on the way
 * out.
 */
final class Gate implements InvocationHandler {
  /** Hears how each call ended, while the lock is still held. */
  @FunctionalInterface
  interface Exit {
    void ended(
        Method service,
        @Nullable Object @Nullable [] arguments,
        @Nullable Object result,
        @Nullable Throwable failure);
  }

  private final RTIambassador ambassador;
  private final Lock lock;
  private final Exit exit;

  private Gate(RTIambassador ambassador, Lock lock, Exit exit) {
    this.ambassador = ambassador;
    this.lock = lock;
    this.exit = exit;
  }

  static RTIambassador around(RTIambassador ambassador, Lock lock, Exit exit) {
    return (RTIambassador)
        Proxy.newProxyInstance(
            RTIambassador.class.getClassLoader(),
            new Class<?>[] {RTIambassador.class},
            new Gate(ambassador, lock, exit));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(ambassador);
    }
    Object result = null;
    Throwable failure = null;
    lock.lock();
    try {
      result = method.invoke(ambassador, arguments);
      return result;
    } catch (InvocationTargetException e) {
      failure = translate(requireNonNull(e.getCause()), method, arguments);
      throw failure;
    } finally {
      try {
        exit.ended(method, arguments, result, failure);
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
    if (failure instanceof TimeRefusal refusal) {
      return TimeRefusals.standard(refusal);
    }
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
