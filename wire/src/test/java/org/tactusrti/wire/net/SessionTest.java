package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.wire.BigEndian;

class SessionTest {
  private final Session near = new Session();
  private final Session far = new Session();

  @Test
  void aHeaderHasTheLengthTheNumberAndTheAcknowledgement() throws IOException {
    receive(near, header(far, 1));
    header(near, 1);

    assertThat(header(near, 258)).containsExactly(0, 0, 1, 2, 0, 0, 0, 2, 0, 0, 0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {10, Session.HEARTBEAT})
  void anyFrameOrHeartbeatAcknowledgesWhatHasArrived(int length) throws IOException {
    receive(far, header(near, 1));
    receive(far, header(near, 1));
    header(near, 1);
    assertThat(near.unacknowledged()).isEqualTo(3);

    receive(near, header(far, length));

    assertThat(near.unacknowledged()).isEqualTo(1);
  }

  @Test
  void aHeartbeatTakesNoNumber() throws IOException {
    receive(far, header(near, Session.HEARTBEAT));
    receive(far, header(near, 1));
    receive(far, header(near, Session.HEARTBEAT));

    assertThat(near.unacknowledged()).isEqualTo(1);
  }

  @Test
  void aGapIsFoundByTheNextFrameOrHeartbeat() {
    header(near, 1);

    assertThatThrownBy(() -> receive(far, header(near, Session.HEARTBEAT)))
        .hasMessage(
            "frames are missing: a heartbeat names frame 1 as the last, but that was frame 0");
    assertThatThrownBy(() -> receive(far, header(near, 1)))
        .hasMessage("frames are missing: frame 2 came in place of frame 1");
  }

  @Test
  void aRepeatIsRefused() throws IOException {
    byte[] first = header(near, 1);
    receive(far, first);

    assertThatThrownBy(() -> receive(far, first))
        .hasMessage("frames are repeated: frame 1 came in place of frame 2");
  }

  @Test
  void anAcknowledgementCanNeitherRunAheadNorGoBack() throws IOException {
    header(near, 1);
    header(near, 1);
    near.receive(1, 2, false);

    assertThatThrownBy(() -> near.receive(2, 3, false))
        .hasMessage("the other end acknowledged frame 3, but the last one sent is 2");
    assertThatThrownBy(() -> near.receive(2, 1, false))
        .hasMessage("the other end acknowledged frame 1 after frame 2");
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MAX_VALUE - 2, -3})
  void numbersWrapAround(int frames) throws IOException {
    Session one = new Session(frames);
    Session other = new Session(frames);
    for (int i = 0; i < 6; i++) {
      receive(other, header(one, 1));
      receive(one, header(other, 1));
      assertThat(one.unacknowledged()).isZero();
    }
    header(one, 1);

    assertThatThrownBy(() -> receive(other, header(one, 1))).hasMessageContaining("missing");
  }

  private static byte[] header(Session sender, int length) {
    byte[] header = new byte[Session.HEADER_BYTES];
    sender.writeHeader(header, 0, length);
    return header;
  }

  private static void receive(Session receiver, byte[] header) throws IOException {
    receiver.receive(
        BigEndian.readInt(header, 4),
        BigEndian.readInt(header, 8),
        BigEndian.readInt(header, 0) == Session.HEARTBEAT);
  }
}
