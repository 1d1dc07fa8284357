package org.tactusrti.devsfederate;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import java.util.function.LongSupplier;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devsfederate.session.Progress;
import org.tactusrti.devsfederate.session.RtiSession;
import org.tactusrti.devsfederate.session.SessionTask;
import org.tactusrti.devsfederate.time.SuperdenseTimeFactory;

/**
 * What every federate of a run does: it joins, takes part in the start, does its own work in steps,
 * and leaves. A federate that fails tells the others why. If one vanishes, the others see its
 * presence object go.
 */
abstract class Participant implements SessionTask<RunFailed>, ControlChannel.Recipient {
  final Plan plan;
  final String name;
  final RTIambassador rti;
  final RunCallbacks callbacks = new RunCallbacks();
  final RtiSession session;
  final ControlChannel control;
  final StartProtocol start;

  /** Whether this federate belongs to the run, so that its failure is the run's. */
  private boolean admitted;

  private boolean aborted;

  Participant(Plan plan, String name, RTIambassador rti, LongSupplier clock) {
    this.plan = plan;
    this.name = name;
    this.rti = rti;
    session = new RtiSession(rti, clock, callbacks, plan.federation, name);
    // A passive federate waits for long in a healthy run, and the Synchronizer names who is late.
    session.logWaitsAt(System.Logger.Level.DEBUG);
    control = new ControlChannel(rti, this);
    callbacks.control = control;
    start = new StartProtocol(plan, name, session, callbacks);
  }

  /** An ambassador of the RTI on the class path, for the federate of this name. */
  static RTIambassador newAmbassador(String name) throws RunFailed {
    try {
      return RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    } catch (RTIinternalError e) {
      throw new RunFailed("federate " + name + ": " + e.getMessage(), e);
    }
  }

  /** Declares the federate's interests and makes its first requests, just after it has joined. */
  abstract void prepare() throws RTIexception;

  /** Takes a step of the federate's own work, as {@link SessionTask#step} does. */
  abstract Progress work() throws RTIexception, RunFailed, IOException;

  /** Takes a message of a class to which {@link #prepare} has subscribed. */
  void handle(ControlMessage message) throws IOException {}

  /** Whether the run survives this other federate's leaving now. */
  boolean mayLeave(String federate) {
    return false;
  }

  /** Frees what the federate holds. It is called once, however the run has ended. */
  void release() throws IOException {}

  /** Runs the federate to its end on this thread. */
  final void run() throws RunFailed {
    var unused = proceed(true);
  }

  /**
   * Takes one step, with no wait for other federates.
   *
   * @return whether the federate has finished and left
   */
  final boolean turn() throws RunFailed {
    return proceed(false);
  }

  private boolean proceed(boolean toTheEnd) throws RunFailed {
    boolean ended = true;
    try {
      if (!admitted) {
        join();
        prepare();
      }
      if (toTheEnd) {
        session.run(this);
      } else {
        ended = session.turn(this);
      }
      return ended;
    } catch (RunFailed e) {
      throw abort(e);
    } catch (ModelException e) {
      throw abort(new RunFailed(e.getMessage() + " (in federate " + name + ")", e));
    } catch (RTIexception e) {
      throw abort(failure(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw abort(new RunFailed("federate " + name + " was interrupted", e));
    } finally {
      if (ended) {
        leave();
      }
    }
  }

  private RunFailed failure(Exception cause) {
    String reason = String.valueOf(cause.getMessage());
    String subject = "federate " + name;
    return new RunFailed(
        reason.startsWith(subject + " lost ") ? reason : subject + ": " + reason, cause);
  }

  private void join() throws RTIexception, RunFailed {
    session.connect(plan.rti);
    session.destroyOnLeaving();
    if (!joinWithoutModules()) {
      session.createAndJoin(RunFom.modules(plan.federates().size()), SuperdenseTimeFactory.NAME);
      requireSuperdenseTime();
    }
    control.publish(ControlMessage.ABORT);
    control.subscribe(ControlMessage.ABORT);
    rti.enableAsynchronousDelivery();
    rti.setAutomaticResignDirective(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
    start.subscribe();
    session.evokeAll();
    if (callbacks.underWay) {
      throw new RunFailed(
          "federation " + plan.federation + " is already running; choose another name");
    }
    admitted = true;
  }

  /** Most federates find the federation ready, and so need not read and send the FOM modules. */
  private boolean joinWithoutModules() throws RTIexception, RunFailed {
    try {
      session.join();
    } catch (FederationExecutionDoesNotExist e) {
      return false;
    }
    requireSuperdenseTime();
    if (RunFom.isLoaded(rti, plan.federates().size())) {
      return true;
    }
    session.resign();
    return false;
  }

  private void requireSuperdenseTime() throws RTIexception, RunFailed {
    if (!(rti.getTimeFactory() instanceof SuperdenseTimeFactory)) {
      throw new RunFailed(
          "federation "
              + plan.federation
              + " already exists, on "
              + rti.getTimeFactory().getName()
              + "; choose another name");
    }
  }

  @Override
  public final Progress step() throws RTIexception, RunFailed {
    if (callbacks.failure != null) {
      throw callbacks.failure;
    }
    for (int i = 0; i < callbacks.departed.size(); i++) {
      String federate = callbacks.departed.get(i);
      if (!mayLeave(federate)) {
        throw new RunFailed("federate " + federate + " left before the run had ended");
      }
    }
    try {
      return work();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public final void receive(ControlMessage message) throws IOException {
    if (message instanceof ControlMessage.Abort abort) {
      aborted = true;
      callbacks.fail(new RunFailed(abort.reason()));
    } else {
      handle(message);
    }
  }

  /** Tells the others of a failure, unless it was they who told of it. */
  private RunFailed abort(RunFailed failure) {
    try {
      if (admitted && !aborted) {
        control.send(new ControlMessage.Abort(String.valueOf(failure.getMessage())));
      }
    } catch (RTIexception e) {
      failure.addSuppressed(e);
    }
    return failure;
  }

  private void leave() {
    try (session) {
      release();
    } catch (RTIexception | IOException | ModelException e) {
      // The outcome is settled. A run that succeeds has disposed of its models before this.
    }
  }
}
