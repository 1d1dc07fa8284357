package org.tactusrti.fedexec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tactusrti.fedexec.federation.BarrierStatus;
import org.tactusrti.fedexec.federation.RequestRefused;
import org.tactusrti.fedexec.federation.SyncPoints;
import org.tactusrti.fedexec.ownership.OwnershipNotice;
import org.tactusrti.fedexec.ownership.OwnershipRequest;
import org.tactusrti.fedexec.save.SaveStore;
import org.tactusrti.fedexec.state.StateBudget;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget.Usage;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Ownership;
import org.tactusrti.wire.proto.PointRegistration;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.Resign;
import org.tactusrti.wire.proto.RoomRequest;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Subscription;

/**
 * Scripts of inputs, and the outputs that they bring. A federate's connection has the number of its
 * handle.
 */
class FedExecCoreTest implements FedExecOutput {
  private static final int PILOT = 1;
  private static final int TOWER = 2;
  private static final byte CONSTRAIN_SIGNAL = 3;
  private static final long PLANE = (1L << 32) + 1;
  private static final long MEMORY = 64L * Limits.MIB;
  private static final String FOM =
      """
      <objectModel><objects><objectClass name="Vehicle">
      <attribute name="Position"/><attribute name="Paint"/>
      </objectClass></objects></objectModel>""";

  private final FomModule module = FomModule.parse("road.xml", FOM.getBytes(UTF_8));
  private final ObjectClass vehicle =
      ObjectModel.of(FomModule.standardMim()).merge(List.of(module)).objectClass("Vehicle");
  private final int position = vehicle.attribute("Position").handle();
  private final int paint = vehicle.attribute("Paint").handle();

  private final Map<Long, List<Packet>> sent = new HashMap<>();
  private final Map<Long, String> disconnected = new HashMap<>();
  private final Map<Long, Duration> timers = new LinkedHashMap<>();
  private final Map<Long, OperatorReply> answers = new HashMap<>();
  private final List<String> log = new ArrayList<>();
  private final List<Long> charges = new ArrayList<>();
  private int emptied;
  private final FedExecCore core;

  FedExecCoreTest() throws Exception {
    Create create =
        Create.newBuilder()
            .setFederation(Federation.newBuilder().setName("road").setGalt("mattern"))
            .addModules(ByteString.copyFrom(module.encode()))
            .build();
    core =
        new FedExecCore(
            new FedExecInput.Created(create, MEMORY, new Usage(0, 0, 0, 0)),
            getClass().getClassLoader(),
            new FullDisk(),
            this);
    join(PILOT, "pilot");
    join(TOWER, "tower");
    take(PILOT);
    take(TOWER);
  }

  static final class FullDisk implements SaveStore {
    @Override
    public Draft create(String federation, String label) throws IOException {
      throw new IOException("the disk is full");
    }

    @Override
    public SaveFile open(String federation, String label) throws IOException {
      throw new IOException("there is no such save");
    }
  }

  @Override
  public Link link(long connection) {
    List<Packet> packets = new ArrayList<>();
    sent.put(connection, packets);
    return new Link() {
      @Override
      public void send(Packet packet) {
        packets.add(packet);
      }

      @Override
      public void sendBestEffort(Packet packet) {
        packets.add(packet);
      }

      @Override
      public void close() {
        throw new AssertionError("the core only sends on a link");
      }
    };
  }

  @Override
  public void disconnect(long connection, String reason) {
    disconnected.put(connection, reason);
  }

  @Override
  public void startTimer(long timer, Duration delay) {
    timers.put(timer, delay);
  }

  @Override
  public void answer(long request, OperatorReply reply) {
    answers.put(request, reply);
  }

  @Override
  public void emptied() {
    emptied++;
  }

  @Override
  public void log(String line) {
    log.add(line);
  }

  @Override
  public void charged(long stateBytes, long saveBytes) {
    charges.add(stateBytes);
  }

  private void receive(long connection, Packet packet) {
    core.apply(new FedExecInput.Received(connection, packet));
    core.apply(new FedExecInput.TurnEnded());
  }

  private void receive(long connection, Frame.Builder frame) {
    receive(connection, Packet.of(frame));
  }

  private void join(long connection, String name) {
    core.apply(new FedExecInput.Opened(connection, Limits.DEFAULT));
    receive(connection, Frame.newBuilder().setCall(1).setJoin(Join.newBuilder().setName(name)));
  }

  private List<Packet> take(long connection) {
    List<Packet> packets = List.copyOf(sent.get(connection));
    sent.get(connection).clear();
    return packets;
  }

  private Frame lastFrame(long connection) {
    List<Packet> packets = take(connection);
    return Frames.require(packets.get(packets.size() - 1));
  }

  private void towerDiscoversThePlane(Integer... subscribed) {
    receive(
        TOWER,
        Frame.newBuilder()
            .setSubscription(
                Subscription.newBuilder()
                    .setObjectClass(vehicle.handle())
                    .addPairs(
                        AttributeRegions.newBuilder()
                            .addAllAttributes(List.of(subscribed))
                            .addRegions(0))));
    receive(
        PILOT,
        Frame.newBuilder()
            .setPublishedAttributes(
                ClassAttributes.newBuilder()
                    .setObjectClass(vehicle.handle())
                    .addAttributes(position)
                    .addAttributes(paint)));
    receive(
        PILOT,
        Frame.newBuilder()
            .setRegister(
                Instance.newBuilder()
                    .setHandle(PLANE)
                    .setObjectClass(vehicle.handle())
                    .setName("HLAobject1.1")));
    assertThat(lastFrame(TOWER).getDiscover().getHandle()).isEqualTo(PLANE);
  }

  private DataMessageWriter update(int sender) {
    return new DataMessageWriter()
        .start(DataMessage.Kind.UPDATE, sender, PLANE)
        .add(position, new byte[] {1})
        .add(paint, new byte[] {2});
  }

  @Test
  void anUpdateGoesOnAsTheSamePacketAndChargesNoMemory() {
    towerDiscoversThePlane(position, paint);
    charges.clear();
    DataMessage update = update(PILOT).finish();

    receive(PILOT, update);

    assertThat(take(TOWER)).singleElement().isSameAs(update);
    assertThat(take(PILOT)).isEmpty();
    assertThat(charges).isEmpty();
  }

  @Test
  void aReceiverGetsOnlyWhatItHasInScopeAndTheSenderOwns() {
    towerDiscoversThePlane(paint);

    receive(PILOT, update(PILOT).finish());
    DataMessage trimmed = (DataMessage) take(TOWER).get(0);
    assertThat(trimmed.count).isEqualTo(1);
    assertThat(trimmed.handle(0)).isEqualTo(paint);
    assertThat(trimmed.value(0)).containsExactly(2);

    receive(
        PILOT,
        Frame.newBuilder()
            .setOwnership(
                Ownership.newBuilder()
                    .setKind(Ownership.Kind.DIVEST)
                    .setInstance(PLANE)
                    .addAttributes(paint)));
    receive(PILOT, update(PILOT).finish());
    assertThat(take(TOWER)).isEmpty();
  }

  @Test
  void aForgedMessageIsThrownOutBeforeItIsForwarded() {
    towerDiscoversThePlane(position, paint);

    assertThatThrownBy(() -> receive(TOWER, update(PILOT).finish()))
        .hasMessageContaining("another federate's name");
    assertThatThrownBy(() -> receive(PILOT, update(PILOT).add(9999, new byte[0]).finish()))
        .hasMessage("there is no attribute 9999");
    assertThat(take(TOWER)).isEmpty();
  }

  @Test
  void aMessageOfAnotherEpochIsDropped() {
    towerDiscoversThePlane(position, paint);

    receive(PILOT, update(PILOT).finish().withEpoch(3));

    assertThat(take(TOWER)).isEmpty();
  }

  @Test
  void aStatusWaitsForTheMembersUntilItsTimerFires() {
    core.apply(new FedExecInput.OperatorAsked(7, OperatorRequest.getDefaultInstance()));
    assertThat(lastFrame(PILOT).hasInquiry()).isTrue();
    assertThat(answers).isEmpty();
    assertThat(timers.values()).containsExactly(Duration.ofSeconds(1));

    core.apply(new FedExecInput.TimerFired(timers.keySet().iterator().next()));

    assertThat(answers.get(7L).getSituations().getFederations(0).getMembersList())
        .hasSize(2)
        .noneMatch(Situation.Member::getAnswering);
  }

  @Test
  void memoryThatOthersHoldIsNoticedAndKeepsAJoinerOut() {
    core.apply(new FedExecInput.MemoryChanged(new Usage(MEMORY, 0, 0, 0)));
    core.apply(new FedExecInput.TurnEnded());
    assertThat(lastFrame(PILOT).getMemoryNotice().getAskAlways()).isTrue();

    join(3, "late");
    assertThat(lastFrame(3).getRefusal().getText()).contains("no memory for another federate");

    core.apply(new FedExecInput.MemoryChanged(new Usage(0, 0, 0, 0)));
    join(4, "later");
    assertThat(take(4))
        .anyMatch(
            packet -> packet instanceof ProtobufPacket protobuf && protobuf.frame().hasJoined());
  }

  @Test
  void aLongTimeSignalIsNotKeptOutsideTheMemoryBudget() {
    WeakReference<byte[]> frame = askToBeConstrainedInALongSignal();

    System.gc();

    assertThat(take(PILOT)).hasAtLeastOneElementOfType(TimeSignal.class);
    assertThat(frame.refersTo(null)).as("the frame has been freed").isTrue();
  }

  private WeakReference<byte[]> askToBeConstrainedInALongSignal() {
    byte[] padded = new byte[Limits.MIB];
    padded[0] = CONSTRAIN_SIGNAL;
    TimeSignal signal = TimeSignal.of(true, 0, new byte[0], padded);
    receive(PILOT, signal);
    return new WeakReference<>(signal.bytes());
  }

  @Test
  void anEvictedFederateIsDisconnectedAndHeardNoMore() {
    core.apply(
        new FedExecInput.OperatorAsked(
            7,
            OperatorRequest.newBuilder()
                .setKind(OperatorRequest.Kind.RESIGN)
                .setSubject("pilot")
                .build()));
    receive(PILOT, Frame.newBuilder().setCall(2).setJoin(Join.newBuilder().setName("pilot")));

    assertThat(disconnected)
        .containsExactly(Map.entry(1L, "an operator has resigned this federate"));
    assertThat(take(PILOT)).isEmpty();
    assertThat(lastFrame(TOWER).getMemberLeft()).isEqualTo(PILOT);
  }

  @Test
  void onlyAnEmptyFederationIsDestroyedAndClosingItFreesItsMemory() {
    core.apply(new FedExecInput.DestroyAsked(1));
    assertThat(answers.get(1L).getRefusal().getText())
        .endsWith("still has members: \"pilot\", \"tower\"");

    core.apply(new FedExecInput.Lost(PILOT, "it has crashed"));
    receive(TOWER, Frame.newBuilder().setResign(Resign.getDefaultInstance()));
    core.apply(new FedExecInput.DestroyAsked(2));
    join(3, "late");
    core.apply(new FedExecInput.Closed());

    assertThat(log).endsWith("\"pilot\" was lost: it has crashed", "\"tower\" resigned");
    assertThat(emptied).isEqualTo(1);
    assertThat(answers.get(2L).hasRefusal()).isFalse();
    assertThat(lastFrame(3).getRefusal().getReason()).isEqualTo(Refusal.Reason.NO_SUCH_FEDERATION);
    assertThat(charges.get(0)).isPositive();
    assertThat(charges).endsWith(0L);
  }

  @Test
  void aSaveKeepsJoinersOutUntilTheStoreFailsIt() {
    receive(PILOT, Frame.newBuilder().setSave(SaveStep.newBuilder().setLabel("noon")));
    for (SaveStep.Kind kind :
        List.of(SaveStep.Kind.INSTRUCTED, SaveStep.Kind.BEGUN, SaveStep.Kind.COMPLETE)) {
      receive(PILOT, Frame.newBuilder().setSave(SaveStep.newBuilder().setKind(kind).setSerial(1)));
      join(10L + kind.getNumber(), "late");
      assertThat(lastFrame(10L + kind.getNumber()).getRefusal().getReason())
          .isEqualTo(Refusal.Reason.SAVE_IN_PROGRESS);
      receive(TOWER, Frame.newBuilder().setSave(SaveStep.newBuilder().setKind(kind).setSerial(1)));
    }

    assertThat(lastFrame(TOWER).getSave().getDetail()).isEqualTo("the disk is full");
  }

  /**
   * The edge converts these by name, so a name that one side lacks would fail only when it is used.
   */
  @Test
  void theServicesKindsHaveTheProtocolsNames() {
    assertThat(names(Refusal.Reason.values())).containsAll(names(RequestRefused.Reason.values()));
    assertThat(names(Ownership.Kind.values()))
        .containsAll(names(OwnershipNotice.Kind.values()))
        .containsAll(names(OwnershipRequest.Kind.values()));
    assertThat(names(PointRegistration.Outcome.values()))
        .containsAll(names(SyncPoints.Outcome.values()));
    assertThat(names(Situation.Barrier.Kind.values()))
        .containsAll(names(BarrierStatus.Kind.values()));
    assertThat(names(StateBudget.Purpose.values()))
        .containsExactlyInAnyOrderElementsOf(names(RoomRequest.Purpose.values()));
  }

  private static List<String> names(Enum<?>[] values) {
    return Stream.of(values).map(Enum::name).filter(name -> !name.equals("UNRECOGNIZED")).toList();
  }
}
