package org.tactusrti.federationtests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.federationtests.fixture.Conditions.eventually;

import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.time.HLAfloat64Time;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Rti;

@ParameterizedClass
@EnumSource(CallbackModel.class)
class ReliableTrafficTest {
  private static final int LIMIT = 64 << 20;

  @AutoClose private final Rti rti = new Rti(Hosting.SINGLE_PROCESS);

  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  private final CallbackModel model;
  private Federate sender;
  private Federate receiver;

  ReliableTrafficTest(CallbackModel model) {
    this.model = model;
  }

  @BeforeEach
  void join() throws RTIexception {
    sender = rti.connect(model).join("sender").publish("Report").subscribe("Report");
    receiver = rti.connect(model).join("receiver").publish("Report").subscribe("Report");
  }

  @Test
  void manyThreadsLoseAndReorderNothingWhileAnotherTakesCallbacks() throws Exception {
    int writers = 6;
    int each = 3000;
    Future<String> listener = threads.submit(sender::nextTag);
    List<Future<?>> writing = new ArrayList<>();
    for (int writer = 0; writer < writers; writer++) {
      int id = writer;
      writing.add(threads.submit(() -> write(id, each)));
    }

    int[] counts = new int[writers];
    for (int i = 0; i < writers * each; i++) {
      String tag = receiver.nextTag();
      int writer = tag.charAt(0) - '0';
      assertThat(tag).isEqualTo(writer + ":" + counts[writer]++);
    }
    for (Future<?> written : writing) {
      written.get();
    }
    receiver.send("Report", "all here");
    assertThat(listener.get()).isEqualTo("all here");
  }

  /** Mixes small sends with ones too big to be copied, and with calls that wait for a reply. */
  private Void write(int writer, int count) throws RTIexception {
    for (int i = 0; i < count; i++) {
      sender.send("Report", writer + ":" + i, new byte[i % 37 == 0 ? 20_000 : 8]);
      if (i % 101 == 0) {
        sender.rti.setAutomaticResignDirective(ResignAction.DELETE_OBJECTS);
      }
    }
    return null;
  }

  @Test
  void severalThreadsThatEvokeGetEachCallbackOnceAndOneAtATime() throws Exception {
    int count = 5000;
    AtomicInteger inside = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    receiver.react(
        callback -> {
          most.accumulateAndGet(inside.incrementAndGet(), Math::max);
          receiver.rti.getFederateHandle("sender");
          inside.decrementAndGet();
        });
    for (int i = 0; i < 3; i++) {
      var unused = threads.submit(() -> receiver.rti.evokeMultipleCallbacks(1e6, 1e6));
    }
    List<String> tags = IntStream.range(0, count).mapToObj(String::valueOf).toList();
    for (String tag : tags) {
      sender.send("Report", tag);
    }

    eventually(() -> assertThat(receiver.unread().size()).isEqualTo(count));
    assertThat(receiver.unread().stream().map(heard -> ((Heard.Received) heard).content().tag()))
        .isEqualTo(tags);
    assertThat(most).hasValue(1);
  }

  @Test
  void aLoneMessageAndTheTailOfABurstGoWithoutAnotherCall() throws Exception {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int burst = 1 + round % 3 * random.nextInt(40);
      for (int i = 0; i < burst; i++) {
        sender.send("Report", round + ":" + i);
      }
      for (int i = 0; i < burst; i++) {
        assertThat(receiver.nextTag()).isEqualTo(round + ":" + i);
      }
    }
  }

  @Test
  void aTimestampedMessageGoesThoughTheUsualAdvanceDoesNotFollow() throws Exception {
    receiver.subscribe("Target", List.of("Position"));
    sender.regulating(1).publish("Target", List.of("Position"));
    ObjectInstanceHandle drone = sender.register("Target", "drone");
    AttributeHandleValueMap values = sender.values(drone, Map.of("Position", new byte[8]));
    receiver.next(Heard.Discovered.class);

    for (int step = 1; step <= 600; step++) {
      HLAfloat64Time time = sender.time(step);
      sender.rti.updateAttributeValues(drone, values, null, time);
      if (step % 10 != 0) {
        sender.rti.timeAdvanceRequest(time);
        sender.next(Heard.Granted.class);
      }
      assertThat(receiver.next(Heard.Reflected.class).content().time()).isEqualTo(step);
    }
  }

  @Test
  void largeValuesKeepTheirBytesAndTheirPlaceAmongSmallOnes() throws Exception {
    Random random = new Random(1);
    List<byte[]> bodies = new ArrayList<>();
    for (int size : new int[] {1, 5 << 20, 0, 8 << 10, 3, 9 << 20, 3 << 20, 8100, 2, 6 << 20}) {
      byte[] body = new byte[size];
      random.nextBytes(body);
      bodies.add(body);
      sender.send("Report", "", body);
    }
    for (byte[] body : bodies) {
      byte[] received = receiver.next(Heard.Received.class).content().values().get("Body");
      assertThat(Arrays.mismatch(received, body)).as("the first byte that differs").isEqualTo(-1);
    }
  }

  @Test
  void theLimitIsCarriedAndAByteMoreIsRefused() throws Exception {
    assertThatThrownBy(() -> sender.send("Report", "x", new byte[LIMIT]))
        .isInstanceOf(RTIinternalError.class)
        .hasMessageContainingAll(String.valueOf(LIMIT + 1), String.valueOf(LIMIT));

    sender.send("Report", "", new byte[LIMIT]);
    assertThat(receiver.next(Heard.Received.class).content().values().get("Body").length)
        .isEqualTo(LIMIT);
  }
}
