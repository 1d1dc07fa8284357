package org.tactusrti.lrccore.command;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.event.Reply;
import org.tactusrti.lrccore.member.FederateState;
import org.tactusrti.lrccore.member.JoinedFederate;
import org.tactusrti.lrccore.member.RtiConnection;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.LenientCase;
import org.tactusrti.lrccore.service.ServiceCall;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.lrccore.service.ServiceException;
import org.tactusrti.lrccore.service.Wait;

/** A command that is being run: makes the checks that all share, and ends with a {@link Reply}. */
public final class Invocation<R> extends ServiceCall {
  final RtiConnection connection;
  private final Command<R> command;
  private @Nullable R result;
  private @Nullable Reply<R> reply;

  private Invocation(
      RtiConnection connection, Command<R> command, boolean fromCallback, boolean mayWait) {
    super(fromCallback, mayWait);
    this.connection = connection;
    this.command = command;
  }

  public static <R> Invocation<R> start(
      RtiConnection connection, Command<R> command, boolean fromCallback, boolean mayWait) {
    Invocation<R> call = new Invocation<>(connection, command, fromCallback, mayWait);
    call.proceed(null);
    return call;
  }

  /** Null while the call waits. */
  public @Nullable Reply<R> reply() {
    return reply;
  }

  /** Goes on after the wait is over, has timed out, or has been ended by an interrupt. */
  public void resume(boolean threadInterrupted) {
    Wait ended = requireNonNull(wait);
    wait = null;
    interrupted = threadInterrupted;
    proceed(ended);
  }

  /** Ends a waiting call with a failure, because the adapter could not carry out the wait. */
  public void abort(RuntimeException cause) {
    wait = null;
    cleanUp();
    end(refusal(cause));
  }

  private void proceed(@Nullable Wait ended) {
    ServiceCall outer = connection.current.replace(this);
    ServiceException failure = null;
    try {
      if (ended != null) {
        ended.resume(this);
      }
      if (mustStart && wait == null) {
        mustStart = false;
        HlaService service = command.service();
        if (fromCallback) {
          service.requireAllowedInCallback();
        }
        connection.require(service.needs);
        command.run(this);
      }
    } catch (Suspension e) {
      mustStart = true;
    } catch (RuntimeException e) {
      wait = null;
      failure = refusal(e);
    } finally {
      connection.current.replace(outer);
      if (wait == null) {
        cleanUp();
      }
    }
    if (wait == null) {
      end(failure);
    }
  }

  /**
   * What has no exception of its own in the standard, such as a null name, is an internal error.
   */
  private ServiceException refusal(RuntimeException failure) {
    ServiceException refusal = ServiceException.of(failure);
    if (refusal != null) {
      return refusal;
    }
    StringJoiner nulls = new StringJoiner(" and ").setEmptyValue(failure.toString());
    List<@Nullable Object> arguments = command.arguments();
    for (int i = 0; i < arguments.size() && failure instanceof NullPointerException; i++) {
      if (arguments.get(i) == null) {
        nulls.add("argument " + (i + 1) + " is null");
      }
    }
    return ServiceError.RTI_INTERNAL_ERROR.because(
        command.service().apiName + ": " + nulls, failure);
  }

  private void end(@Nullable ServiceException failure) {
    reply = new Reply<>(command.service(), failure == null ? result : null, failure);
    JoinedFederate member = connection.member();
    if (member != null) {
      FederateState state = member.state();
      if (state.reports.isOn()) {
        state.reports.called(command.arguments(), reply);
      }
      state.fedExec.memory().endCall(failure != null);
      member.reportChanges();
    }
  }

  /** Sets what the service returns. */
  void returns(@Nullable R value) {
    result = value;
  }

  JoinedFederate federate() {
    return requireNonNull(connection.member());
  }

  FederateState state() {
    return federate().state();
  }

  /** The state, for the services that wait while a receiver is behind. */
  FederateState withCredit() {
    JoinedFederate federate = federate();
    federate.backPressure.requireCredit(this);
    return federate.state();
  }

  /** The same for an update or an interaction, which may take direct links. */
  FederateState withRoom(boolean ofObject, long subject) {
    JoinedFederate federate = federate();
    federate.requireRoom(this, ofObject, subject);
    return federate.state();
  }

  /**
   * Checks the time that a timestamped form of a service was given. Only lenient mode allows null.
   */
  void checkTimestamp(boolean timestamped, @Nullable LogicalTime<?, ?> time) {
    if (timestamped && time == null) {
      connection.leniency.allow(
          LenientCase.NULL_TIMESTAMP, "the time is null", ServiceError.INVALID_LOGICAL_TIME);
    }
  }
}
