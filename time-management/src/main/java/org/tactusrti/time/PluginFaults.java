package org.tactusrti.time;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * Finds out which providers of a service do not load. {@link java.util.ServiceLoader} does not say
 * in which jar a fault lies, so this reads the service files again.
 */
final class PluginFaults {
  private PluginFaults() {}

  /** One line for each provider that cannot be made and asked its name, beginning with its jar. */
  static <S> List<String> faults(Class<S> service, ClassLoader loader, Function<S, String> nameOf) {
    List<String> faults = new ArrayList<>();
    String path = "META-INF/services/" + service.getName();
    try {
      for (URL file : Collections.list(loader.getResources(path))) {
        String place = place(file).replace(path, "");
        for (String provider : providers(file)) {
          try {
            Object made = Class.forName(provider, true, loader).getConstructor().newInstance();
            requireNonNull(nameOf.apply(service.cast(made)), "its name is null");
          } catch (ReflectiveOperationException | RuntimeException | Error e) {
            faults.add(provider + " of " + place + " (" + cause(e) + ")");
          }
        }
      }
    } catch (IOException e) {
      faults.add(path + " (" + e + ")");
    }
    return faults;
  }

  private static List<String> providers(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    // A cached jar would stay open.
    connection.setUseCaches(false);
    try (InputStream in = connection.getInputStream()) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .toList();
    }
  }

  private static Throwable cause(Throwable fault) {
    boolean wraps =
        fault instanceof InvocationTargetException || fault instanceof ExceptionInInitializerError;
    return wraps && fault.getCause() != null ? fault.getCause() : fault;
  }

  /** The path of the jar or the folder that a class loader's URL lies in. */
  static String place(URL resource) {
    String place =
        resource.toString().replaceFirst("^(jar:)?(file:)?", "").replaceFirst("!/.*", "");
    try {
      return URLDecoder.decode(place.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return place;
    }
  }
}
