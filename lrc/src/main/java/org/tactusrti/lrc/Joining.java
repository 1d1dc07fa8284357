package org.tactusrti.lrc;

import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.io.IOException;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.lrc.callback.Failure;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.connection.Line;
import org.tactusrti.lrc.federation.Executions;
import org.tactusrti.lrc.federation.Modules;
import org.tactusrti.lrc.save.Saving;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.time.PluginFailure;
import org.tactusrti.time.Plugins;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Join;

/** The steps of a join: finds the federation and its plug-ins, dials its FedExec, and asks. */
final class Joining {
  private final Executions executions;
  private final Transport transport;
  private final Overloads overloads;
  private final Leniency leniency;
  private final JoinedFederate.Owner owner;

  Joining(
      Executions executions,
      Transport transport,
      Overloads overloads,
      Leniency leniency,
      JoinedFederate.Owner owner) {
    this.executions = executions;
    this.transport = transport;
    this.overloads = overloads;
    this.leniency = leniency;
    this.owner = owner;
  }

  /**
   * Returns the new member, which is not yet listening.
   *
   * @param plugins where to look for the federation's time type and GALT algorithm
   */
  JoinedFederate join(
      String federationName, Join.Builder request, Modules modules, ClassLoader plugins)
      throws SaveInProgress,
          RestoreInProgress,
          FederationExecutionDoesNotExist,
          CouldNotCreateLogicalTimeFactory,
          FederateNameAlreadyInUse,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    Federation federation = executions.locate(federationName);
    TimeType<?> timeline = TimeType.named(federation.getTimeType(), plugins);
    GaltAlgorithm galt = algorithm(federation, plugins);
    Line fedExec = dial(federation);
    JoinedFederate joined = null;
    try {
      Frame reply = fedExec.call(Frame.newBuilder().setJoin(request));
      Saving.requireAccepted(reply);
      if (reply.hasRefusal()) {
        String why = reply.getRefusal().getText();
        switch (reply.getRefusal().getReason()) {
          case NAME_IN_USE -> throw new FederateNameAlreadyInUse(why);
          case INCONSISTENT_FDD -> throw new InconsistentFDD(why);
          case NO_SUCH_FEDERATION -> throw new FederationExecutionDoesNotExist(why);
          default -> throw new RTIinternalError(why);
        }
      }
      Catalog catalog = new Catalog(reply.getJoined());
      modules.warnOfDepartures(federationName, catalog.model());
      Terms terms =
          new Terms(
              catalog,
              timeline,
              galt,
              failure -> giveUp(fedExec, failure),
              overloads,
              transport,
              leniency,
              request.getType(),
              modules.distinct());
      joined = new JoinedFederate(reply.getJoined(), terms, fedExec, owner);
    } catch (NotConnected e) {
      throw new FederationExecutionDoesNotExist(
          "federation "
              + Text.quote(federation.getName())
              + " ended during the join: "
              + e.getMessage(),
          e);
    } finally {
      if (joined == null) {
        fedExec.close();
      }
    }
    return joined;
  }

  /** A federate whose side of the algorithm has failed could only hold the others back. */
  private static void giveUp(Line fedExec, PluginFailure failure) {
    String reason = Text.brief("in the federate, " + failure.getMessage());
    LogManager.getLogger(Joining.class).error(reason, failure.getCause());
    fedExec.fail(reason);
    throw new Failure(reason);
  }

  private static GaltAlgorithm algorithm(Federation federation, ClassLoader plugins)
      throws RTIinternalError {
    try {
      return Plugins.algorithm(federation.getGalt(), plugins);
    } catch (IllegalArgumentException e) {
      throw new RTIinternalError(
          "cannot join federation "
              + Text.quote(federation.getName())
              + ": this federate has "
              + e.getMessage()
              + "; put the algorithm's jar on its class path",
          e);
    }
  }

  private Line dial(Federation federation)
      throws FederationExecutionDoesNotExist, NotConnected, RTIinternalError {
    try {
      return executions.dial(transport, federation);
    } catch (IOException e) {
      if (executions.locate(federation.getName()).getId() != federation.getId()) {
        throw new FederationExecutionDoesNotExist(
            "federation " + Text.quote(federation.getName()) + " was destroyed during the join", e);
      }
      throw new RTIinternalError(
          "cannot reach the federation's FedExec at "
              + executions.address(federation)
              + " ("
              + e.getMessage()
              + (e instanceof Refused
                  ? ")"
                  : "); if only the daemon's port is open, start it with --single-process"),
          e);
    }
  }
}
