package org.tactusrti.federationtests;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.fixture.Hosting.PROCESS_EACH;

import hla.rti1516e.ObjectInstanceHandle;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Hosting;
import org.tactusrti.federationtests.fixture.Modules;
import org.tactusrti.federationtests.fixture.RawCaller;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Subscription;

/** More bytes on their way than a FedExec's heap holds: senders wait their turn, or are refused. */
@Tag("thorough")
class MessageMemoryTest extends SmallHeapStory {
  @AutoClose("shutdownNow")
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Has each of several new members send reports, tagged with their place, all at once. */
  private List<Future<?>> send(int senders, int each, int bytes) throws Exception {
    List<Federate> members = new ArrayList<>();
    while (members.size() < senders) {
      members.add(join("sender " + members.size()).publish("Report"));
    }
    byte[] body = new byte[bytes];
    body[bytes - 1] = 1;
    List<Future<?>> sending = new ArrayList<>();
    for (Federate sender : members) {
      String name = Integer.toString(sending.size());
      sending.add(
          threads.submit(
              () -> {
                for (int i = 0; i < each; i++) {
                  sender.send("Report", name + ":" + i, body);
                }
                return null;
              }));
    }
    return sending;
  }

  private static void assertAllArrive(Federate receiver, int count, int bytes) throws Exception {
    Map<String, Integer> received = new HashMap<>();
    for (int i = 0; i < count; i++) {
      Heard.Content report = receiver.next(Heard.Received.class).content();
      String[] tag = report.tag().split(":", 2);
      assertThat(Integer.parseInt(tag[1])).isEqualTo(received.merge(tag[0], 1, Integer::sum) - 1);
      assertThat(report.values().get("Body").length).isEqualTo(bytes);
      assertThat(report.values().get("Body")[bytes - 1]).isEqualTo((byte) 1);
    }
  }

  @ParameterizedTest
  @CsvSource({"PROCESS_EACH, 8, 12", "SINGLE_PROCESS, 32, 3"})
  void sendersOfLargeMessagesTakeTurns(Hosting hosting, int senders, int mib) throws Exception {
    start(hosting);
    Federate receiver = connect(HLA_EVOKED).join("receiver").subscribe("Report");
    List<Future<?>> sending = send(senders, 2, mib * MIB);

    assertAllArrive(receiver, 2 * senders, mib * MIB);
    for (Future<?> sender : sending) {
      sender.get();
    }
  }

  @Test
  void sendersOfSmallMessagesWaitWhileAStoppedReceiverHoldsTheMemory() throws Exception {
    start(PROCESS_EACH);
    Federate receiver = join("receiver").subscribe("Report");
    RawCaller stopped = closing(RawCaller.join(daemon.address(), "stopped"));
    int report = ((InteractionClassId) receiver.rti.getInteractionClassHandle("Report")).value();
    stopped
        .send(
            Frame.newBuilder()
                .setCall(2)
                .setSubscription(
                    Subscription.newBuilder()
                        .setInteractionClass(report)
                        .addPairs(AttributeRegions.newBuilder().addRegions(0))))
        .next(Frame.KindCase.DONE);
    List<Future<?>> sending = send(64, 40, 30_000);

    assertThat(daemon.process().lineWith("senders wait their turn")).contains("its limit is");
    stopped.close();
    assertAllArrive(receiver, 64 * 40, 30_000);
    for (Future<?> sender : sending) {
      sender.get();
    }
  }

  @Test
  void whatTheHeapCanNeverHoldIsRefused() throws Exception {
    start(PROCESS_EACH);
    assertNoMemoryFor("the interaction", () -> publisher.send("Report", "", new byte[60 * MIB]));
    assertNoMemoryFor(
        "the tag",
        () -> publisher.rti.registerFederationSynchronizationPoint("point", new byte[60 * MIB]));

    URL[] modules = new URL[4];
    for (int i = 0; i < modules.length; i++) {
      modules[i] = Modules.withClass(folder, "Class" + i, 1, 14 * MIB);
    }
    Federate other = connect(HLA_EVOKED);
    assertNoMemoryFor("a request of", () -> other.create("large", modules));
    assertNoMemoryFor("modules of", () -> other.create("large", modules[0]));
    assertNoMemoryFor(
        "a request of", () -> other.rti.joinFederationExecution("test", Federate.RANGE, modules));
    assertGoesOn(other.join("other"));
  }

  @Test
  void eachReceiversOwnPartOfAnUpdateAndItsOwnAnnouncementShareTheSendersBytes() throws Exception {
    start(PROCESS_EACH);
    List<Federate> receivers = new ArrayList<>();
    for (String own : ATTRIBUTES.subList(1, 11)) {
      receivers.add(join(own).subscribe(WIDE, List.of("A0", own)));
    }
    ObjectInstanceHandle object = publisher.register(WIDE, "object");
    byte[] large = new byte[8 * MIB];
    new Random(1).nextBytes(large);
    Map<String, byte[]> values = new HashMap<>(Map.of("A0", large));
    ATTRIBUTES.forEach(name -> values.putIfAbsent(name, new byte[1]));

    publisher.rti.updateAttributeValues(object, publisher.values(object, values), null);
    publisher.rti.registerFederationSynchronizationPoint("point", large);

    for (Federate receiver : receivers) {
      receiver.next(Heard.Discovered.class);
      Map<String, byte[]> reflected = receiver.next(Heard.Reflected.class).content().values();
      assertThat(reflected.size()).isEqualTo(2);
      assertThat(Arrays.equals(reflected.get("A0"), large)).isTrue();
      receiver.next(Heard.Announced.class);
    }
  }
}
