package org.tactusrti.federationtests.links;

import hla.rti1516e.LogicalTime;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import org.tactusrti.federationtests.fixture.PluginJar;
import org.tactusrti.time.Plugins;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * A real algorithm with its counters disabled: its coordinator is not told to whom a message on a
 * direct link went. The option {@code of} names the real one.
 */
public final class UncountedAlgorithm implements GaltAlgorithm {
  private String real = "mattern";

  static Path pack(Path folder) throws IOException {
    return new PluginJar()
        .classes(UncountedAlgorithm.class)
        .provides(GaltAlgorithm.class, UncountedAlgorithm.class.getName())
        .write(folder.resolve("uncounted.jar"));
  }

  @Override
  public String name() {
    return "uncounted";
  }

  @Override
  public GaltAlgorithm with(String option, String value) {
    real = value;
    return this;
  }

  @Override
  public boolean allowsDirectLinks() {
    return true;
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return real().member(host);
  }

  @Override
  @SuppressWarnings("unchecked")
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    GaltCoordinator<T> coordinator = real().coordinator(host);
    return (GaltCoordinator<T>)
        Proxy.newProxyInstance(
            GaltCoordinator.class.getClassLoader(),
            new Class<?>[] {GaltCoordinator.class},
            (proxy, method, arguments) -> {
              if (method.getName().equals("routedDirect")) {
                arguments[arguments.length - 1] = new int[0];
              }
              try {
                return method.invoke(coordinator, arguments);
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }

  private GaltAlgorithm real() {
    return Plugins.algorithm(real, Plugins.class.getClassLoader());
  }
}
