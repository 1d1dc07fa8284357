package hla.rti1516e;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.Serializable;

public interface ParameterHandleFactory extends Serializable {
  ParameterHandle decode(byte[] p0, int p1)
      throws CouldNotDecode, FederateNotExecutionMember, NotConnected, RTIinternalError;
}
