package hla.rti1516e;

import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the time types registered as {@link java.util.ServiceLoader} providers of {@link
 * LogicalTimeFactory}.
 */
@SuppressWarnings("rawtypes")
public class LogicalTimeFactoryFactory {
  /**
   * The factory of that name, or null if there is none. Null or empty means {@code HLAfloat64Time}.
   */
  public static @Nullable LogicalTimeFactory getLogicalTimeFactory(@Nullable String name) {
    String wanted = name == null || name.isEmpty() ? HLAfloat64TimeFactory.NAME : name;
    return getAvailableLogicalTimeFactories().stream()
        .filter(factory -> wanted.equals(factory.getName()))
        .findFirst()
        .orElse(null);
  }

  /** The first factory of that class or interface, or null if there is none. */
  public static <T extends LogicalTimeFactory> @Nullable T getLogicalTimeFactory(Class<T> type) {
    return getAvailableLogicalTimeFactories().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElse(null);
  }

  /** Every factory that the thread's context loader or this API's own loader provides. */
  public static Set<LogicalTimeFactory> getAvailableLogicalTimeFactories() {
    return Providers.of(LogicalTimeFactory.class);
  }
}
