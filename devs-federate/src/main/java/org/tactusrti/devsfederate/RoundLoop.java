package org.tactusrti.devsfederate;

import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.exceptions.RTIexception;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Output;
import org.tactusrti.devsfederate.session.Progress;

/** Decides when a federate runs its rounds, and what it asks of the RTI's time management. */
sealed interface RoundLoop permits ConservativeLoop, OptimisticLoop {
  /** Does what can be done now. It is never done: EOS ends the run. */
  Progress step() throws RTIexception;

  /** Takes a value that a model here has sent to another federate. */
  void send(RemoteCouplings.Outgoing message);

  /** Takes a value from the federate at this place in the plan. */
  void receive(
      int sender, Output<?> source, Object value, Moment arrival, MessageRetractionHandle handle);

  /** The sender has retracted a value that this loop has received. */
  void retracted(MessageRetractionHandle handle);

  Rollbacks rollbacks();
}
