package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederationExecutionInformationSet;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.CallNotAllowedFromWithinCallback;
import hla.rti1516e.exceptions.FederateInternalError;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Conditions;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

@ParameterizedClass
@EnumSource(CallbackModel.class)
class CallbackTest {
  @AutoClose private final Rti rti = new Rti(Hosting.SINGLE_PROCESS);
  private final CallbackModel model;
  private Federate sender;
  private Federate receiver;

  CallbackTest(CallbackModel model) {
    this.model = model;
  }

  @BeforeEach
  void join() throws RTIexception {
    sender = rti.connect(model).join("sender").publish("Report").subscribe("Report");
    receiver = rti.connect(model).join("receiver").publish("Report").subscribe("Report");
  }

  @Test
  void aCallbackRunsOnTheEvokingThreadOrOnOneOfItsOwn() throws Exception {
    List<Thread> threads = new CopyOnWriteArrayList<>();
    receiver.react(callback -> threads.add(Thread.currentThread()));
    sender.send("Report", "hello");

    assertThat(receiver.nextTag()).isEqualTo("hello");
    assertThat(threads)
        .extracting(Thread::getName)
        .containsExactly(
            model == HLA_EVOKED ? Thread.currentThread().getName() : "tactus-callbacks");
  }

  @Test
  void aCallbackMaySendAndMayWaitForTheFedExec() throws Exception {
    receiver.react(callback -> receiver.subscribe("Beacon").send("Report", "pong"));
    for (int i = 0; i < 200; i++) {
      sender.send("Report", "ping");
      assertThat(receiver.nextTag()).isEqualTo("ping");
      assertThat(sender.nextTag()).isEqualTo("pong");
    }
  }

  @Test
  void aCallbackMayNotEvokeOrChangeItsMembership() throws Exception {
    RTIambassador own = receiver.rti;
    List<ThrowingCallable> calls =
        List.of(
            () -> own.evokeCallback(0),
            () -> own.evokeMultipleCallbacks(0, 0),
            () -> own.connect(receiver, model, rti.address()),
            own::disconnect,
            () -> own.joinFederationExecution("test", Federate.RANGE),
            () -> own.resignFederationExecution(ResignAction.NO_ACTION));
    List<Throwable> refusals = new CopyOnWriteArrayList<>();
    receiver.react(callback -> calls.forEach(call -> refusals.add(catchThrowable(call))));
    sender.send("Report", "try");

    assertThat(receiver.nextTag()).isEqualTo("try");
    assertThat(refusals)
        .hasSameSizeAs(calls)
        .hasOnlyElementsOfType(CallNotAllowedFromWithinCallback.class);
  }

  @Test
  void aCallbackThatThrowsDoesNotStopTheNext() throws Exception {
    List<Exception> faults =
        List.of(
            new FederateInternalError("declared"),
            new IllegalStateException("unchecked"),
            new IOException("undeclared"));
    AtomicInteger calls = new AtomicInteger();
    receiver.close();
    receiver.rti.connect(
        new NullFederateAmbassador() {
          @Override
          public void reportFederationExecutions(FederationExecutionInformationSet federations) {
            raise(faults.get(calls.getAndIncrement() % faults.size()));
          }
        },
        model,
        rti.address());

    for (int i = 0; i <= faults.size(); i++) {
      receiver.rti.listFederationExecutions();
      receiver.rti.evokeCallback(0);
    }
    eventually(() -> assertThat(calls).hasValue(faults.size() + 1));
  }

  /** Throws without declaring, as other JVM languages do. */
  @SuppressWarnings("unchecked")
  private static <E extends Exception> void raise(Exception fault) throws E {
    throw (E) fault;
  }

  @Test
  void disabledCallbacksAreKeptUntilEnabled() throws Exception {
    receiver.rti.disableCallbacks();
    sender.send("Report", "first");
    sender.send("Report", "second");
    handOver();
    assertThat(receiver.rti.evokeMultipleCallbacks(0.05, 0.05)).isFalse();
    assertThat(receiver.unread()).isEmpty();

    receiver.rti.enableCallbacks();
    assertThat(receiver.nextTag()).isEqualTo("first");
    assertThat(receiver.nextTag()).isEqualTo("second");
  }

  @Test
  void anIdleEvokeWaitsItsMinimumAndNotItsMaximum() throws Exception {
    long start = System.nanoTime();
    assertThat(receiver.rti.evokeMultipleCallbacks(0.2, 1e6)).isFalse();
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isBetween(Duration.ofMillis(200), Conditions.PATIENCE);
  }

  @Test
  void aBusyEvokeStillWaitsItsMinimum() throws Exception {
    sender.send("Report", "early");
    handOver();
    long start = System.nanoTime();
    receiver.rti.evokeMultipleCallbacks(0.2, 1e6);
    assertThat(Duration.ofNanos(System.nanoTime() - start))
        .isBetween(Duration.ofMillis(200), Conditions.PATIENCE);
    assertThat(receiver.nextTag()).isEqualTo("early");
  }

  @Test
  void anInterruptEndsAnEvokeAndIsKept() throws Exception {
    FutureTask<Boolean> interrupted =
        new FutureTask<>(
            () -> {
              receiver.rti.evokeCallback(1e6);
              return Thread.interrupted();
            });
    Thread evoker = new Thread(interrupted);
    evoker.start();
    eventually(
        () ->
            assertThat(evoker.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals("evokeOne")));
    evoker.interrupt();

    assertThat(interrupted.get(Conditions.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    sender.send("Report", "after");
    assertThat(receiver.nextTag()).isEqualTo("after");
  }

  @Test
  void anInterruptedThreadCanDoAllThatAnotherCanAndStaysInterrupted() throws Exception {
    Thread.currentThread().interrupt();
    try (Federate shaken = new Federate(rti.address(), model)) {
      shaken.join("shaken").publish("Report").send("Report", "unharmed");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(receiver.nextTag()).isEqualTo("unharmed");
  }

  /** A round trip by each, after which the receiver's LRC holds all that the sender sent. */
  private void handOver() throws RTIexception {
    sender.subscribe("Beacon");
    receiver.subscribe("Beacon");
  }
}
