package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64Time;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.federationtests.fixture.Conditions;
import org.tactusrti.federationtests.fixture.Daemon;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Jvm;
import org.tactusrti.federationtests.fixture.Rti;
import org.tactusrti.federationtests.program.Flooder;
import org.tactusrti.rtiexec.RtiExec;

/** Senders that are faster than their receivers. */
class BackPressureTest {
  private static final byte[] BODY = new byte[16 << 10];
  private static final int PER_MIB = (1 << 20) / BODY.length;
  private static final List<String> POSITION = List.of("Position");

  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** A receiver is behind at 2 MiB, and full at 8. */
  private static Rti small(UnaryOperator<RtiExec.Builder> more) {
    return new Rti(Hosting.SINGLE_PROCESS, rti -> more.apply(rti.maxWaitingMib(8)));
  }

  private static Jvm flooder(Daemon daemon, String role, int count, int size) throws IOException {
    return Jvm.start(
        Map.of(),
        List.of(
            "-Xmx32m",
            "-cp",
            Jvm.classPath(),
            Flooder.class.getName(),
            daemon.address(),
            role,
            "" + count,
            "" + size));
  }

  @ParameterizedTest
  @CsvSource({"300000, 8", "1500, 262144"})
  @Tag("thorough")
  void farMoreThanAnyHeapHoldsReachesALateReaderInOrder(int count, int size) throws Exception {
    try (Daemon daemon = Daemon.start(Map.of("JDK_JAVA_OPTIONS", "-Xmx64m"), Hosting.PROCESS_EACH);
        Jvm reader = flooder(daemon, "read", count, size)) {
      reader.expect("subscribed");
      try (Jvm sender = flooder(daemon, "send", count, size)) {
        daemon.process().lineWith("\"read\" is behind with its messages, and holds up \"send\"");
        reader.proceed();

        assertThat(reader.finish()).containsExactly("done");
        assertThat(sender.finish()).containsExactly("done");
      }
    }
  }

  @Test
  void controlGoesOnWhileASenderIsStalledAndAReaderThatNeverDrainsIsEvicted() throws Exception {
    try (Rti rti = small(options -> options.drainTimeout(Duration.ofSeconds(5)))) {
      Federate sender = rti.join("sender").publish("Report").regulating(1);
      Federate idler = rti.join("idler").subscribe("Report");
      Federate follower = rti.connect(HLA_IMMEDIATE).join("follower").constrained();
      AtomicInteger sent = new AtomicInteger();
      Future<?> flood = threads.submit(() -> flood(sender, 64 * PER_MIB, sent));
      eventually(() -> assertThat(sent.get()).isGreaterThan(2 * PER_MIB));

      follower.rti.timeAdvanceRequest(follower.time(5));
      sender.rti.timeAdvanceRequest(sender.time(5));
      assertThat(follower.next()).isEqualTo(new Heard.Granted(5));
      assertThat(sent.get()).isLessThan(8 * PER_MIB);

      flood.get();
      eventually(
          () -> assertThatThrownBy(() -> idler.publish("Report")).isInstanceOf(NotConnected.class));
      assertThat(idler.next(Heard.Lost.class).reason())
          .endsWith("evicted, as it was behind and took no callback for 5 s");
    }
  }

  @Test
  void anInterruptEndsTheWaitForAReceiverAndNothingIsSent() throws Exception {
    try (Rti rti = small(options -> options.eviction(false))) {
      Federate sender = rti.join("sender").publish("Report");
      Federate idler = rti.join("idler").subscribe("Report");
      AtomicInteger sent = new AtomicInteger();
      FutureTask<Boolean> flood =
          new FutureTask<>(
              () -> {
                assertThatThrownBy(() -> flood(sender, 64 * PER_MIB, sent))
                    .isInstanceOf(RTIinternalError.class)
                    .hasMessageContainingAll("nothing was sent", "interrupted");
                return Thread.interrupted();
              });
      Thread flooder = new Thread(flood);
      flooder.start();
      eventually(() -> assertThat(sent.get()).isGreaterThan(2 * PER_MIB));
      flooder.interrupt();
      assertThat(flood.get(Conditions.PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();

      for (int i = 0; i < sent.get(); i++) {
        assertThat(idler.nextTag()).isEqualTo("" + i);
      }
      sender.send("Report", "the end");
      assertThat(idler.nextTag()).isEqualTo("the end");
    }
  }

  private static Void flood(Federate sender, int count, AtomicInteger sent) throws RTIexception {
    while (sent.get() < count) {
      sender.send("Report", Integer.toString(sent.get()), BODY);
      sent.incrementAndGet();
    }
    return null;
  }

  @ParameterizedTest
  @EnumSource(CallbackModel.class)
  void messagesThatWaitForAGrantQueueToTheLimitAndThenASendIsRefused(CallbackModel model)
      throws Exception {
    try (Rti rti = small(options -> options.drainTimeout(Duration.ofSeconds(3)))) {
      Federate sender = rti.join("sender").publish("Target", POSITION).regulating(1);
      Federate receiver =
          rti.connect(model).join("receiver").constrained().subscribe("Target", POSITION);
      ObjectInstanceHandle drone = sender.register("Target", "drone");
      receiver.next(Heard.Discovered.class);
      receiver.rti.timeAdvanceRequest(receiver.time(10));
      AttributeHandleValueMap values = sender.values(drone, Map.of("Position", BODY));

      AtomicInteger sent = new AtomicInteger();
      assertThatThrownBy(
              () -> {
                for (; sent.get() < 64 * PER_MIB; sent.incrementAndGet()) {
                  sender.rti.updateAttributeValues(
                      drone, values, sent.toString().getBytes(UTF_8), sender.time(5));
                }
              })
          .isInstanceOf(RTIinternalError.class)
          .hasMessageContainingAll(
              "nothing was sent", "8388608 bytes", "\"receiver\"", "--max-waiting");
      assertThat(sent.get()).isBetween(7 * PER_MIB, 15 * PER_MIB);

      sender.rti.timeAdvanceRequest(sender.time(10));
      for (int i = 0; i < sent.get(); i++) {
        assertThat(receiver.next(Heard.Reflected.class).content().tag()).isEqualTo("" + i);
      }
      assertThat(receiver.next()).isEqualTo(new Heard.Granted(10));
      receiver.subscribe("Report");
      sender.rti.updateAttributeValues(drone, values, null, sender.time(11));
    }
  }

  @Test
  void aRegulatorFarAheadOfAReceiverThatKeepsSteppingIsSlowedAndNotRefused() throws Exception {
    try (Rti rti = small(options -> options)) {
      Federate sender = rti.join("sender").publish("Target", POSITION).regulating(1);
      Federate receiver = rti.join("receiver").constrained().subscribe("Target", POSITION);
      ObjectInstanceHandle drone = sender.register("Target", "drone");
      AttributeHandleValueMap values = sender.values(drone, Map.of("Position", BODY));
      int steps = 32 * PER_MIB;
      AtomicInteger reached = new AtomicInteger();
      Future<?> running =
          threads.submit(
              () -> {
                while (reached.get() < steps) {
                  HLAfloat64Time next = sender.time(reached.incrementAndGet());
                  sender.rti.updateAttributeValues(drone, values, null, next);
                  sender.rti.timeAdvanceRequest(next);
                  sender.next(Heard.Granted.class);
                }
                return null;
              });
      eventually(() -> assertThat(reached.get()).isGreaterThan(7 * PER_MIB));

      receiver.next(Heard.Discovered.class);
      for (int step = 1; step <= steps; step++) {
        assertThat(reached.get() - step).isLessThan(15 * PER_MIB);
        receiver.rti.timeAdvanceRequest(receiver.time(step));
        assertThat(receiver.next(Heard.Reflected.class).content().time()).isEqualTo(step);
        receiver.next(Heard.Granted.class);
      }
      running.get();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void federatesThatAllSendBeforeTheyReadDoNotDeadlock(int size) throws Exception {
    try (Rti rti =
        new Rti(Hosting.SINGLE_PROCESS, options -> options.maxWaitingMib(64).eviction(false))) {
      int each = 48 * PER_MIB / (size - 1);
      List<Callable<Void>> parts = new ArrayList<>();
      for (int i = 0; i < size; i++) {
        Federate federate = rti.join("federate " + i).publish("Report").subscribe("Report");
        parts.add(
            () -> {
              flood(federate, each, new AtomicInteger());
              List<String> tags = new ArrayList<>();
              while (tags.size() < each * (size - 1)) {
                tags.add(federate.nextTag());
              }
              assertThat(Set.copyOf(tags)).hasSize(each);
              return null;
            });
      }
      for (Future<Void> part : threads.invokeAll(parts)) {
        part.get();
      }
    }
  }

  @Test
  void bestEffortMessagesAreDroppedAtASlowReaderAndHoldNobodyUp() throws Exception {
    try (Rti rti = small(options -> options.eviction(false))) {
      Federate sender = rti.join("sender").publish("Beacon").publish("Report");
      Federate reader = rti.join("reader").subscribe("Beacon").subscribe("Report");
      for (int i = 0; i < 32 * PER_MIB; i++) {
        sender.send("Beacon", "beacon", BODY);
      }
      sender.send("Report", "the end");
      sender.subscribe("Report");
      reader.subscribe("Target", POSITION);

      int kept = 0;
      while (reader.nextTag().equals("beacon")) {
        kept++;
      }
      assertThat(kept).isBetween(1, PER_MIB);
    }
  }

  @Test
  void whatOnlyPassesThroughAFullQueueDoesNotPutTheRefusalOff() throws Exception {
    try (Rti rti = small(options -> options)) {
      Federate sender = rti.join("sender").publish("Target", POSITION).regulating(1);
      Federate receiver = rti.join("receiver").constrained().subscribe("Target", POSITION);
      ObjectInstanceHandle drone = sender.register("Target", "drone");
      receiver.next(Heard.Discovered.class);
      receiver.rti.timeAdvanceRequest(receiver.time(10));

      Future<?> flood = threads.submit(() -> stamp(sender, drone, 64 * PER_MIB));
      while (!flood.isDone()) {
        receiver.rti.reserveObjectInstanceName("chatter");
        receiver.next(Heard.Reserved.class);
        receiver.rti.releaseObjectInstanceName("chatter");
      }
      assertThatThrownBy(flood::get).cause().hasMessageStartingWith("nothing was sent");
    }
  }

  /** Sends updates stamped 5. */
  private static Void stamp(Federate sender, ObjectInstanceHandle object, int count)
      throws RTIexception {
    AttributeHandleValueMap values = sender.values(object, Map.of("Position", BODY));
    for (int i = 0; i < count; i++) {
      sender.rti.updateAttributeValues(object, values, null, sender.time(5));
    }
    return null;
  }

  @Test
  void aFederateThatLetsNoticesPileUpIsEvicted() throws Exception {
    try (Rti rti = small(options -> options.eviction(false))) {
      Federate sender = rti.join("sender");
      Federate idler = rti.join("idler");
      for (int i = 0; i < 32; i++) {
        sender.rti.registerFederationSynchronizationPoint("point " + i, new byte[1 << 20]);
        sender.next(Heard.Announced.class);
        var unused = catchThrowable(() -> idler.subscribe("Report"));
      }
      eventually(
          () -> assertThatThrownBy(() -> idler.publish("Report")).isInstanceOf(NotConnected.class));
      assertThat(idler.next(Heard.Lost.class).reason())
          .endsWith("notices piled up past the limit of 8388608 bytes");
    }
  }

  @Test
  void retractionsNeedNoCredit() throws Exception {
    try (Rti rti = small(options -> options.eviction(false).maxMessageMib(1))) {
      Federate sender =
          rti.join("sender").publish("Target", POSITION).publish("Report").regulating(1);
      rti.join("idler").subscribe("Report");
      ObjectInstanceHandle drone = sender.register("Target", "drone");
      AttributeHandleValueMap values = sender.values(drone, Map.of("Position", new byte[1]));
      List<MessageRetractionHandle> handles = new ArrayList<>();
      while (handles.size() < 100_000) {
        handles.add(sender.rti.updateAttributeValues(drone, values, null, sender.time(5)).handle);
      }
      flood(sender, 5 * PER_MIB / 2, new AtomicInteger());

      for (MessageRetractionHandle handle : handles) {
        sender.rti.retract(handle);
      }
      sender.rti.reserveObjectInstanceName("still a member");
      assertThat(sender.next()).isEqualTo(new Heard.Reserved("still a member"));
    }
  }

  @Test
  void aSaveOfMoreThanTheFedExecCanHoldSucceedsAndLosesNothing(@TempDir Path saves)
      throws Exception {
    try (Daemon daemon =
            Daemon.start(
                Map.of("JDK_JAVA_OPTIONS", "-Xmx64m"), Hosting.PROCESS_EACH, "--saves=" + saves);
        Federate sender = new Federate(daemon.address(), CallbackModel.HLA_EVOKED).join("sender");
        Federate receiver =
            new Federate(daemon.address(), CallbackModel.HLA_EVOKED).join("receiver")) {
      sender.publish("Target", POSITION).regulating(1);
      receiver.constrained().subscribe("Target", POSITION);
      ObjectInstanceHandle drone = sender.register("Target", "drone");
      receiver.next(Heard.Discovered.class);
      receiver.rti.timeAdvanceRequest(receiver.time(10));
      stamp(sender, drone, 48 * PER_MIB);

      sender.rti.requestFederationSave("large");
      for (Federate federate : List.of(sender, receiver)) {
        federate.next(Heard.SaveAsked.class);
        federate.rti.federateSaveBegun();
        federate.rti.federateSaveComplete();
      }
      for (Federate federate : List.of(sender, receiver)) {
        federate.next(Heard.Saved.class);
      }

      sender.rti.timeAdvanceRequest(sender.time(10));
      for (int i = 0; i < 48 * PER_MIB; i++) {
        receiver.next(Heard.Reflected.class);
      }
      assertThat(receiver.next()).isEqualTo(new Heard.Granted(10));
    }
  }
}
