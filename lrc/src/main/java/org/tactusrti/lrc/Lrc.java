package org.tactusrti.lrc;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.ServiceGroup;
import hla.rti1516e.exceptions.AlreadyConnected;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.CouldNotOpenMIM;
import hla.rti1516e.exceptions.DesignatorIsHLAstandardMIM;
import hla.rti1516e.exceptions.ErrorReadingFDD;
import hla.rti1516e.exceptions.ErrorReadingMIM;
import hla.rti1516e.exceptions.FederateIsExecutionMember;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import hla.rti1516e.exceptions.InvalidResignAction;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.OwnershipAcquisitionPending;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import hla.rti1516e.exceptions.UnsupportedCallbackModel;
import java.lang.reflect.Method;
import java.net.URL;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Dispatcher;
import org.tactusrti.lrc.connection.Settings;
import org.tactusrti.lrc.federation.Modules;
import org.tactusrti.lrc.mom.Agent;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.wire.Transport;

/** One federate's local RTI component: connected or not, joined or not, and the checks for both. */
public final class Lrc {
  private final Lock lock = new ReentrantLock();
  private final Ambassador ambassador = new Ambassador(this);
  private final Function<Lock, Transport> transports;

  /** Kept after its loss, until the federate has been told or moves on. */
  private @Nullable RtiConnection connection;

  private boolean connecting;
  private boolean callbacksEnabled = true;

  private Lrc(Function<Lock, Transport> transports) {
    this.transports = transports;
  }

  /** An ambassador that makes a transport for each connection, guarded by the lock it is given. */
  public static RTIambassador ambassador(Function<Lock, Transport> transports) {
    Lrc lrc = new Lrc(transports);
    return Gate.around(lrc.ambassador, lrc.lock, lrc::endCall);
  }

  void connect(
      @Nullable FederateAmbassador federate,
      @Nullable CallbackModel model,
      @Nullable String designator)
      throws AlreadyConnected,
          CallNotAllowedFromWithinCallback,
          ConnectionFailed,
          InvalidLocalSettingsDesignator,
          UnsupportedCallbackModel,
          RTIinternalError {
    requireOutsideCallback("connect");
    if (connecting || (connection != null && connection.loss() == null)) {
      throw new AlreadyConnected("this ambassador is already connected");
    }
    if (model == null) {
      throw new UnsupportedCallbackModel("the callback model is null");
    }
    if (federate == null) {
      throw new RTIinternalError("the federate ambassador is null");
    }
    Settings settings =
        Settings.of(
            designator,
            System.getenv(),
            warning -> LogManager.getLogger(Settings.class).warn(warning));
    connecting = true;
    try {
      close();
      callbacksEnabled = true;
      connection =
          new RtiConnection(
              Gate.around(ambassador, lock, this::report),
              lock,
              transports.apply(lock),
              settings,
              federate,
              model,
              () -> callbacksEnabled);
      connection.start();
    } finally {
      connecting = false;
    }
  }

  void disconnect() throws CallNotAllowedFromWithinCallback, FederateIsExecutionMember {
    requireOutsideCallback("disconnect");
    if (connection != null && connection.isMember()) {
      throw new FederateIsExecutionMember("this federate is still joined; resign first");
    }
    close();
  }

  private void close() {
    RtiConnection ending = connection;
    connection = null;
    if (ending != null) {
      ending.close();
    }
  }

  RtiConnection connected() throws NotConnected {
    if (connection == null) {
      throw new NotConnected("this ambassador is not connected; call connect first");
    }
    String loss = connection.loss();
    if (loss != null) {
      throw new NotConnected(loss);
    }
    return connection;
  }

  JoinedFederate joined() throws NotConnected, FederateNotExecutionMember {
    JoinedFederate membership = connected().membership();
    if (membership == null) {
      throw new FederateNotExecutionMember(
          "this federate has not joined a federation; call joinFederationExecution first");
    }
    return membership;
  }

  /** The connection, for a join. */
  RtiConnection joining() throws CallNotAllowedFromWithinCallback, NotConnected {
    requireOutsideCallback("joinFederationExecution");
    return connected();
  }

  /**
   * Reads modules without the lock, since a URL may answer slowly. Other calls and callbacks go on
   * meanwhile, so the connection may have ended by the time that this returns.
   */
  Modules readModules(URL @Nullable [] designators) throws CouldNotOpenFDD, ErrorReadingFDD {
    lock.unlock();
    try {
      return Modules.read(designators);
    } finally {
      lock.lock();
    }
  }

  /** The same for a user's own MIM. Null stands for the standard one. */
  @Nullable FomModule readMim(@Nullable URL designator)
      throws CouldNotOpenMIM, ErrorReadingMIM, DesignatorIsHLAstandardMIM {
    lock.unlock();
    try {
      return Modules.readMim(designator);
    } finally {
      lock.lock();
    }
  }

  void resign(ResignAction action)
      throws CallNotAllowedFromWithinCallback,
          NotConnected,
          FederateNotExecutionMember,
          InvalidResignAction,
          FederateOwnsAttributes,
          OwnershipAcquisitionPending {
    requireOutsideCallback("resignFederationExecution");
    connected().resign(joined(), action);
  }

  boolean evoke(double seconds) throws CallNotAllowedFromWithinCallback {
    requireOutsideCallback("evokeCallback");
    return connection == null ? idle(seconds) : connection.dispatcher.evokeOne(nanos(seconds));
  }

  boolean evoke(double minimum, double maximum) throws CallNotAllowedFromWithinCallback {
    requireOutsideCallback("evokeMultipleCallbacks");
    return connection == null
        ? idle(minimum)
        : connection.dispatcher.evokeMany(nanos(minimum), nanos(maximum));
  }

  private boolean idle(double seconds) {
    return Dispatcher.idle(lock, nanos(seconds));
  }

  /** Negative and NaN become no wait, and the infinite the longest. */
  private static long nanos(double seconds) {
    return Math.max(0, (long) Math.ceil(seconds * 1e9));
  }

  void enableCallbacks(boolean enabled) throws SaveInProgress, RestoreInProgress {
    JoinedFederate member = connection == null ? null : connection.membership();
    // Enabling is never refused: a save or a restore could not end without callbacks.
    if (member != null && !enabled) {
      member.saving.requireNotInProgress();
      member.restoring.requireNotInProgress();
    }
    callbacksEnabled = enabled;
  }

  private void requireOutsideCallback(String service) throws CallNotAllowedFromWithinCallback {
    if (connection != null && connection.dispatcher.isInCallback()) {
      throw new CallNotAllowedFromWithinCallback(
          service + " cannot be called from a callback; call it once the callback has returned");
    }
  }

  private void endCall(
      Method service,
      @Nullable Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable Throwable failure) {
    report(service, arguments, result, failure);
    if (connection != null) {
      connection.endCall();
    }
  }

  /** Tells the FedExec what follows from a call, be it the federate's or a manager's for it. */
  private void report(
      Method service,
      @Nullable Object @Nullable [] arguments,
      @Nullable Object result,
      @Nullable Throwable failure) {
    JoinedFederate member = connection == null ? null : connection.membership();
    if (member != null) {
      Agent agent = member.state().agent;
      ServiceGroup group = agent.serviceReports().isOn() ? Ambassador.group(service) : null;
      if (group != null) {
        agent.serviceReports().called(service, group, arguments, result, failure);
      }
      member.state().fedExec.memory().endCall(failure != null);
      member.look();
    }
  }
}
