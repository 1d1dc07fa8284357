package org.tactusrti.lrc;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.FederateAlreadyExecutionMember;
import hla.rti1516e.exceptions.FederateNameAlreadyInUse;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.function.BooleanSupplier;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Dispatcher;
import org.tactusrti.lrc.callback.Overloads;
import org.tactusrti.lrc.callback.Reports;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Leniency;
import org.tactusrti.lrc.connection.LenientCase;
import org.tactusrti.lrc.connection.Line;
import org.tactusrti.lrc.connection.Settings;
import org.tactusrti.lrc.federation.Executions;
import org.tactusrti.lrc.federation.Modules;
import org.tactusrti.lrc.ownership.Resignation;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Join;

/** One connection to the RTI, from connect until disconnect or loss, and its one membership. */
final class RtiConnection implements JoinedFederate.Owner {
  final Executions executions;
  final Dispatcher dispatcher;
  final Leniency leniency;
  private final RTIambassador ambassador;
  private final Transport transport;
  private final Reports reports = new Reports();
  private final Joining joining;
  private final Line daemon;
  private @Nullable JoinedFederate membership;

  /** Whether a join or a resignation is waiting for its answer. */
  private boolean changing;

  private @Nullable String loss;

  RtiConnection(
      RTIambassador ambassador,
      Lock lock,
      Transport transport,
      Settings settings,
      FederateAmbassador federate,
      CallbackModel model,
      BooleanSupplier callbacksEnabled)
      throws ConnectionFailed {
    this.ambassador = ambassador;
    this.transport = transport;
    Overloads overloads = Overloads.of(federate);
    try {
      daemon =
          new Line(
              transport, settings.address(), settings.credentials(), Service.DIRECTORY, "the RTI");
    } catch (IOException e) {
      transport.close();
      RecordCaches.evict();
      throw failure(settings.address(), e);
    }
    executions = new Executions(daemon, settings, reports);
    leniency = new Leniency(settings.lenient());
    joining = new Joining(executions, transport, overloads, leniency, this);
    dispatcher = new Dispatcher(lock, transport, reports, federate, model, callbacksEnabled);
  }

  private static ConnectionFailed failure(Address address, IOException cause) {
    if (cause instanceof Refused) {
      return new ConnectionFailed(
          "the RTI at " + address + " did not let this federate in: " + cause.getMessage());
    }
    return new ConnectionFailed(
        "no RTI at "
            + address
            + " ("
            + cause.getMessage()
            + "); start one with \"tactus rti-exec\" or set "
            + Settings.VARIABLE);
  }

  void start() {
    dispatcher.start(this::lost);
    daemon.listen(
        new Receiver() {
          @Override
          public void receive(Packet packet) {
            throw new IllegalArgumentException("the daemon only answers");
          }

          @Override
          public void lost(String reason) {
            checkDaemon();
          }
        });
  }

  /** A member needs only its FedExec, so the daemon's loss counts once it is no longer one. */
  private void checkDaemon() {
    String failure = daemon.failure();
    if (failure != null && membership == null && !changing) {
      lost(failure);
    }
  }

  @Override
  public RTIambassador ambassador() {
    return ambassador;
  }

  @Override
  public void lost(String reason) {
    if (loss != null) {
      return;
    }
    loss = reason;
    if (membership != null) {
      LogManager.getLogger(RtiConnection.class).warn(reason);
      membership.abandon();
      reports.attach(null);
      membership = null;
    }
    daemon.close();
    reports.report(
        () -> {
          close();
          return federate -> federate.connectionLost(reason);
        });
  }

  /** Why the connection was lost, or null while it stands. */
  @Nullable String loss() {
    return loss;
  }

  @Nullable JoinedFederate membership() {
    return membership;
  }

  // The standard has four joins, and each declares only the refusals that it can meet.

  FederateHandle joinUnnamed(String type, String federation)
      throws SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          CouldNotCreateLogicalTimeFactory,
          NotConnected,
          RTIinternalError {
    try {
      return join(null, type, federation);
    } catch (FederateNameAlreadyInUse e) {
      throw new IllegalStateException(e);
    }
  }

  FederateHandle joinUnnamed(String type, String federation, Modules modules)
      throws SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          CouldNotCreateLogicalTimeFactory,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    try {
      return join(null, type, federation, modules);
    } catch (FederateNameAlreadyInUse e) {
      throw new IllegalStateException(e);
    }
  }

  FederateHandle join(@Nullable String name, String type, String federation)
      throws SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          CouldNotCreateLogicalTimeFactory,
          FederateNameAlreadyInUse,
          NotConnected,
          RTIinternalError {
    try {
      return join(name, type, federation, new Modules(List.of()));
    } catch (InconsistentFDD e) {
      throw new IllegalStateException(e);
    }
  }

  FederateHandle join(@Nullable String name, String type, String federationName, Modules modules)
      throws SaveInProgress,
          RestoreInProgress,
          FederateAlreadyExecutionMember,
          FederationExecutionDoesNotExist,
          CouldNotCreateLogicalTimeFactory,
          FederateNameAlreadyInUse,
          InconsistentFDD,
          NotConnected,
          RTIinternalError {
    if (membership != null || changing) {
      throw new FederateAlreadyExecutionMember(
          "this ambassador has already joined a federation; resign first, or get another ambassador");
    }
    if (name == null && leniency.isOn() && !type.isEmpty()) {
      try {
        FederateHandle handle = join(type, type, federationName, modules);
        leniency.warn(
            LenientCase.UNNAMED_FEDERATE,
            "a federate of type " + Text.quote(type) + " has joined without a name");
        return handle;
      } catch (FederateNameAlreadyInUse e) {
        // Another member has that name, so the FedExec makes one up.
      }
    }
    Join.Builder request =
        Join.newBuilder()
            .setType(Bytes.name("the federate's type", type))
            .addAllModules(modules.encode())
            .addAllSources(modules.sources());
    if (name != null) {
      request.setName(Bytes.name("the federate's name", name));
    }
    ClassLoader plugins =
        Objects.requireNonNullElseGet(
            Thread.currentThread().getContextClassLoader(), ClassLoader::getSystemClassLoader);
    changing = true;
    try {
      JoinedFederate joined = joining.join(federationName, request, modules, plugins);
      membership = joined;
      reports.attach(joined);
      joined.listen();
      return joined.state().handle;
    } finally {
      changing = false;
      checkDaemon();
    }
  }

  /** The management object model resigns the federate, for which the standard has no callback. */
  @Override
  public void resign(ResignAction action) throws RTIexception {
    resign(requireNonNull(membership), action);
    LogManager.getLogger(RtiConnection.class)
        .warn("another federate has resigned this one, with HLAresignFederationExecution");
  }

  void resign(JoinedFederate member, ResignAction action)
      throws InvalidResignAction,
          FederateOwnsAttributes,
          OwnershipAcquisitionPending,
          NotConnected {
    Resignation how = Resignation.of(action);
    member.requireMayResign(how);
    member.state().agent.serviceReports().resigning(action);
    membership = null;
    reports.attach(null);
    changing = true;
    try {
      member.resign(how);
    } catch (NotConnected e) {
      lost(String.valueOf(e.getMessage()));
      throw e;
    } finally {
      changing = false;
      checkDaemon();
    }
  }

  boolean isMember() {
    return membership != null || changing;
  }

  void endCall() {
    if (membership != null) {
      membership.pacing.look();
    }
    transport.endCall();
  }

  void close() {
    dispatcher.stop();
    daemon.close();
    transport.close();
    RecordCaches.evict();
  }
}
