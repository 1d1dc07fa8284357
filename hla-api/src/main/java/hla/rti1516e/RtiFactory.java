package hla.rti1516e;

import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;

/** One RTI's entry point, found through {@link RtiFactoryFactory}. */
public interface RtiFactory {
  String rtiName();

  String rtiVersion();

  EncoderFactory getEncoderFactory() throws RTIinternalError;

  RTIambassador getRtiAmbassador() throws RTIinternalError;
}
