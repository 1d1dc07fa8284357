package org.tactusrti.lrc.callback;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.exceptions.FederateInternalError;

/** One call of the federate ambassador, ready to be made. */
@FunctionalInterface
public interface Callback {
  void invoke(FederateAmbassador federate) throws FederateInternalError;
}
