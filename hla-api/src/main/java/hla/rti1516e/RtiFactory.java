package hla.rti1516e;

import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.RTIinternalError;

public interface RtiFactory {
  EncoderFactory getEncoderFactory() throws RTIinternalError;

  RTIambassador getRtiAmbassador() throws RTIinternalError;

  String rtiName();

  String rtiVersion();
}
