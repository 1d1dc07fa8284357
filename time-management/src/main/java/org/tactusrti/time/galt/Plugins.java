package org.tactusrti.time.galt;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** Finds time types and GALT algorithms: Tactus's own, then those that a host's loader sees. */
final class Plugins {
  private Plugins() {}

  static <S> List<S> load(Class<S> service, ClassLoader loader) {
    List<S> found = new ArrayList<>();
    ClassLoader own = Plugins.class.getClassLoader();
    ServiceLoader.load(service, own).forEach(found::add);
    if (loader != own) {
      ServiceLoader.load(service, loader).forEach(found::add);
    }
    return found;
  }
}
