package hla.rti1516e;

import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Set;

public class RtiFactoryFactory {
  public RtiFactoryFactory() {}

  public static Set<RtiFactory> getAvailableRtiFactories() {
    throw new UnsupportedOperationException();
  }

  public static RtiFactory getRtiFactory() throws RTIinternalError {
    throw new UnsupportedOperationException();
  }

  public static RtiFactory getRtiFactory(String p0) throws RTIinternalError {
    throw new UnsupportedOperationException();
  }
}
