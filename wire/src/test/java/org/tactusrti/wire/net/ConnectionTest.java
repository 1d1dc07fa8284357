package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** One connection, whose other end and whose turns are the test's. */
class ConnectionTest {
  private final ConnectionOwner owner =
      new ConnectionOwner(null) {
        @Override
        void queued(Packet packet) {}
      };
  private final InProcessStream farEnd = new InProcessStream();
  private final Session farSession = new Session();
  private final DatagramCipher farCipher = cipher(true);
  private final Recorder receiver =
      new Recorder() {
        @Override
        public void receive(Packet packet) {
          calls.add(packet.epoch());
        }
      };
  private final Connection connection =
      new Connection(
          owner,
          farEnd.otherEnd(),
          new Connection.End() {},
          Limits.DEFAULT,
          Limits.DEFAULT.frameBytes(),
          null);

  @BeforeEach
  void start() throws IOException {
    connection.start(new byte[0], ByteBuffer.allocate(0));
    connection.reader.deliverTo(receiver);
  }

  @AfterEach
  void close() {
    owner.closeAll();
  }

  @Test
  void aDatagramWaitsForItsFenceAndThenGoesFirst() throws IOException {
    arrive(new Datagram(1, message(2, true)));
    owner.turn();
    assertThat(receiver.calls).isEmpty();

    arrive(framed(Packet.of(Frames.done().setEpoch(1))));
    arrive(framed(message(3, false)));
    owner.turn();
    assertThat(receiver.calls).containsExactly(1, 2, 3);
  }

  @Test
  void aDatagramCarriesOnlyWhatMayBeLost() throws IOException {
    arrive(new Datagram(0, message(1, false)));
    arrive(new Datagram(0, message(2, true)));
    owner.turn();
    assertThat(receiver.calls).containsExactly(2);
  }

  @Test
  void aFrameMayArriveAByteAtATime() throws IOException {
    for (byte b : framed(message(1, false))) {
      assertThat(receiver.calls).isEmpty();
      arrive(new byte[] {b});
      owner.turn();
    }
    assertThat(receiver.calls).containsExactly(1);
  }

  @Test
  void aFrameOverTheLimitEndsTheLinkAfterThoseBeforeIt() throws IOException {
    arrive(framed(message(1, false)));
    arrive(header(Limits.DEFAULT.frameBytes() + 1));
    owner.turn();

    assertThat(receiver.calls).containsExactly(1);
    assertThat(receiver.loss).isCompletedWithValue("a frame exceeds 68157440 bytes");
    assertThat(farewell()).isEqualTo("a frame exceeds 68157440 bytes");
  }

  @Test
  void aMissingFrameEndsTheLinkAndBothEndsLearnWhy() throws IOException {
    arrive(framed(message(1, false)));
    framed(message(2, false));
    arrive(framed(message(3, false)));
    owner.turn();

    assertThat(receiver.calls).containsExactly(1);
    assertThat(receiver.loss)
        .isCompletedWithValue("frames are missing: frame 3 came in place of frame 2");
    assertThat(farewell()).isEqualTo(receiver.loss.join());
  }

  @Test
  void aHeartbeatAcknowledgesWhatHasArrived() throws IOException {
    arrive(framed(message(1, false)));
    arrive(header(Session.HEARTBEAT));
    owner.turn();
    connection.output.sendHeartbeat();

    ByteBuffer heard = ByteBuffer.allocate(Buffers.BYTES);
    assertThat(farEnd.read(heard)).isEqualTo(Session.HEADER_BYTES);
    assertThat(new int[] {heard.getInt(0), heard.getInt(4), heard.getInt(8)})
        .containsExactly(Session.HEARTBEAT, 0, 1);
    assertThat(receiver.calls).containsExactly(1);
  }

  @Test
  void aLossIsSettledEvenIfItIsNoticedTwice() {
    connection.reader.fail("reset");
    connection.reader.ready();
    owner.turn();
    assertThat(receiver.loss).isCompletedWithValue("reset");
    assertThat(receiver.settledAfterLoss).isTrue();
  }

  /** The one frame that the connection has sent before it closed. */
  private String farewell() throws IOException {
    ByteBuffer heard = ByteBuffer.allocate(Buffers.BYTES);
    farEnd.read(heard);
    assertThat(farEnd.read(ByteBuffer.allocate(Buffers.BYTES))).isEqualTo(-1);
    return Frame.parseFrom(heard.flip().position(Session.HEADER_BYTES)).getFarewell();
  }

  private void arrive(byte[] bytes) throws IOException {
    assertThat(farEnd.write(ByteBuffer.wrap(bytes))).isTrue();
  }

  private void arrive(Datagram datagram) throws IOException {
    InetSocketAddress local = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
    if (connection.datagrams == null) {
      connection.datagrams =
          new DatagramRoute(connection, new DatagramPort(local, owner.poller), cipher(false), null);
    }
    connection.datagrams.arrived(datagram.seal(farCipher), local);
  }

  private static DatagramCipher cipher(boolean atFederate) {
    return new DatagramCipher(1, ByteString.copyFromUtf8("seed"), Token.NONE, false, atFederate);
  }

  private static Packet message(int mark, boolean bestEffort) {
    return DataMessages.of(Message.newBuilder().setBestEffort(bestEffort).build(), mark);
  }

  private byte[] header(int length) {
    byte[] header = new byte[Session.HEADER_BYTES];
    farSession.writeHeader(header, 0, length);
    return header;
  }

  private byte[] framed(Packet packet) {
    return ByteBuffer.allocate(Session.HEADER_BYTES + packet.size())
        .put(header(packet.size()))
        .put(packet.bytes())
        .array();
  }
}
