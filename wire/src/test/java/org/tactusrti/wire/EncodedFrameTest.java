package org.tactusrti.wire;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

class EncodedFrameTest {
  private final Random random = new Random(1);

  private ByteString bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return ByteString.copyFrom(bytes);
  }

  @Test
  void thePartsAddUpToTheFrame() {
    for (int run = 0; run < 500; run++) {
      Message.Builder message = Message.newBuilder().setTag(bytes(random.nextInt(600)));
      for (int handle = random.nextInt(400); handle > 0; handle /= 2) {
        message.addHandles(handle).addValues(bytes(random.nextInt(1 << random.nextInt(13))));
      }
      Frame.Builder frame =
          random.nextInt(10) == 0
              ? Frame.newBuilder().setFarewell("é".repeat(random.nextInt(2000)))
              : Frame.newBuilder().setDeletePassed(message);

      EncodedFrame encoded = Packet.of(frame).encoded();
      ByteBuffer whole = ByteBuffer.allocate(encoded.size()).put(encoded.head());
      encoded.rest().forEach(part -> whole.put(part.duplicate()));
      assertThat(whole.array()).isEqualTo(frame.build().toByteArray());
    }
  }

  @Test
  void aFrameMadeFromAnotherRefersToItsLongValues() throws Exception {
    byte[] received =
        Packet.of(
                Frame.newBuilder().setDeletePassed(Message.newBuilder().addValues(bytes(100_000))))
            .bytes();

    EncodedFrame encoded =
        Packet.of(Frames.require(Packet.parse(received)).toBuilder().setEpoch(1)).encoded();

    assertThat(encoded.head().length).isLessThan(1000);
    assertThat(encoded.rest().get(0).array()).isSameAs(received);
    assertThat(encoded.rest().get(0).remaining()).isGreaterThan(99_000);
  }
}
