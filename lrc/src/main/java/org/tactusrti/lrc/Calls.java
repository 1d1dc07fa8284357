package org.tactusrti.lrc;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.LenientCase;
import org.tactusrti.lrc.support.Catalog;

/** What the ambassador's service groups share. Each of their methods only hands over. */
interface Calls extends RTIambassador {

  Lrc lrc();

  /** For the services that a save or a restore does not bar. */
  default Membership joined() throws NotConnected, FederateNotExecutionMember {
    return lrc().joined().state();
  }

  default Membership active()
      throws NotConnected, FederateNotExecutionMember, SaveInProgress, RestoreInProgress {
    return activeFederate().state();
  }

  default JoinedFederate activeFederate()
      throws NotConnected, FederateNotExecutionMember, SaveInProgress, RestoreInProgress {
    JoinedFederate federate = notRestoring();
    federate.saving.requireNotInProgress();
    return federate;
  }

  default JoinedFederate notSaving()
      throws NotConnected, FederateNotExecutionMember, SaveInProgress {
    JoinedFederate federate = lrc().joined();
    federate.saving.requireNotInProgress();
    return federate;
  }

  default JoinedFederate notRestoring()
      throws NotConnected, FederateNotExecutionMember, RestoreInProgress {
    JoinedFederate federate = lrc().joined();
    federate.restoring.requireNotInProgress();
    return federate;
  }

  /** Whether a timestamp is null, which only lenient mode allows. */
  default boolean isUntimed(@Nullable LogicalTime<?, ?> time)
      throws NotConnected,
          FederateNotExecutionMember,
          SaveInProgress,
          RestoreInProgress,
          InvalidLogicalTime {
    if (time != null) {
      return false;
    }
    activeFederate();
    lrc()
        .connected()
        .leniency
        .allow(LenientCase.NULL_TIMESTAMP, "the time is null", InvalidLogicalTime::new);
    return true;
  }

  /** For the services that wait while a receiver is behind. Their checks come after the wait. */
  default Membership paced()
      throws NotConnected,
          FederateNotExecutionMember,
          SaveInProgress,
          RestoreInProgress,
          RTIinternalError {
    activeFederate().pacing.awaitCredit(lrc().connected().dispatcher.isInCallback());
    return active();
  }

  /** For the services that add to the FedExec's state. Their checks come after any wait. */
  default Membership adding(Addition addition)
      throws NotConnected,
          FederateNotExecutionMember,
          SaveInProgress,
          RestoreInProgress,
          RTIinternalError {
    addition.makeRoom(active());
    return active();
  }

  /** For the services that do both. */
  default Membership paced(Addition addition)
      throws NotConnected,
          FederateNotExecutionMember,
          SaveInProgress,
          RestoreInProgress,
          RTIinternalError {
    addition.makeRoom(active());
    return paced();
  }

  /** During a save or a restore, a federate may send only the interactions that can end it. */
  default Membership sending(InteractionClassHandle sent)
      throws NotConnected,
          FederateNotExecutionMember,
          SaveInProgress,
          RestoreInProgress,
          RTIinternalError {
    JoinedFederate federate = lrc().joined();
    Catalog catalog = federate.state().catalog;
    if (!catalog.isManagement(sent)) {
      return paced();
    }
    boolean allowed =
        federate.saving.isInProgress()
            ? catalog.isService(sent, "HLAfederateSaveBegun")
                || catalog.isService(sent, "HLAfederateSaveComplete")
            : federate.restoring.isInProgress()
                && catalog.isService(sent, "HLAfederateRestoreComplete");
    return allowed || catalog.isService(sent, "HLAresignFederationExecution")
        ? federate.state()
        : paced();
  }
}
