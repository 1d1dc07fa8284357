package hla.rti1516e;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;

/** Finds the providers of a service, whichever of the two likely class loaders has them. */
final class Providers {
  private Providers() {}

  /** A new instance of each provider, those of the thread's context loader first. */
  static <S> Set<S> of(Class<S> service) {
    Map<Class<?>, S> providers = new LinkedHashMap<>();
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    if (context != null && sees(context, service)) {
      collect(service, context, providers);
    }
    if (context == null || !context.equals(service.getClassLoader())) {
      collect(service, service.getClassLoader(), providers);
    }
    return new LinkedHashSet<>(providers.values());
  }

  private static <S> void collect(
      Class<S> service, ClassLoader loader, Map<Class<?>, S> providers) {
    for (S provider : ServiceLoader.load(service, loader)) {
      providers.putIfAbsent(provider.getClass(), provider);
    }
  }

  /** A loader with its own copy of this API has providers that do not implement our interfaces. */
  private static boolean sees(ClassLoader loader, Class<?> service) {
    try {
      return Class.forName(service.getName(), false, loader) == service;
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }
}
