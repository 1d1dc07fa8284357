package org.tactusrti.lrc;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;

/** What the ambassador's service groups share. Each of their methods only hands over. */
interface Calls extends RTIambassador {
  Lrc lrc();

  default Membership joined() throws NotConnected, FederateNotExecutionMember {
    return lrc().joined();
  }

  /** A factory, which the standard gives only to a joined federate. */
  default <F> F whenJoined(F factory) throws NotConnected, FederateNotExecutionMember {
    joined();
    return factory;
  }
}
