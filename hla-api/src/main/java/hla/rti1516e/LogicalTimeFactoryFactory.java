package hla.rti1516e;

import java.util.Set;

public class LogicalTimeFactoryFactory {
  public LogicalTimeFactoryFactory() {}

  public static Set<LogicalTimeFactory> getAvailableLogicalTimeFactories() {
    throw new UnsupportedOperationException();
  }

  public static LogicalTimeFactory getLogicalTimeFactory(String p0) {
    throw new UnsupportedOperationException();
  }

  public static <T extends LogicalTimeFactory> T getLogicalTimeFactory(Class<T> p0) {
    throw new UnsupportedOperationException();
  }
}
