package org.tactusrti.testkit;

import hla.rti1516e.LogicalTime;
import java.lang.reflect.Proxy;
import java.util.function.BiPredicate;
import org.tactusrti.time.Plugins;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/** Mattern's algorithm, each time with one fault. */
public final class BrokenAlgorithms implements GaltAlgorithm {

  private String fault = "";

  @Override
  public String name() {
    return "broken";
  }

  @Override
  public GaltAlgorithm with(String option, String value) {
    fault = option;
    return this;
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    GaltMember.Host<T> fooled =
        intercept(
            GaltMember.Host.class,
            host,
            (method, arguments) -> {
              if (fault.equals("closed-as-open") && method.equals("galt")) {
                arguments[0] = opened((Bound<?>) arguments[0]);
              } else if (fault.equals("always-wakes") && method.equals("answer")) {
                arguments[1] = true;
              }
              return true;
            });
    return intercept(
        GaltMember.class,
        sound().member(fooled),
        (method, arguments) -> !(fault.equals("ignores-transit") && method.equals("received")));
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return intercept(
        GaltCoordinator.class,
        sound().coordinator(host),
        (method, arguments) ->
            !(fault.equals("ignores-transit") && method.equals("routed"))
                && !(fault.equals("forgets-leavers") && method.equals("leave")));
  }

  private GaltAlgorithm sound() {
    return Plugins.algorithm("mattern", getClass().getClassLoader());
  }

  private static <T extends LogicalTime<T, ?>> Bound<T> opened(Bound<T> bound) {
    return Bound.above(bound.time());
  }

  /** Passes on the calls that {@code allows} accepts, with the arguments as it leaves them. */
  @SuppressWarnings("unchecked")
  private static <I> I intercept(
      Class<? super I> type, I target, BiPredicate<String, Object[]> allows) {
    return (I)
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) ->
                allows.test(method.getName(), arguments) ? method.invoke(target, arguments) : null);
  }
}
