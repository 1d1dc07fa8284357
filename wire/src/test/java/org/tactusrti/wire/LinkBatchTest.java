package org.tactusrti.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class LinkBatchTest {
  private static final long[] AFTER = {
    3, 4, LinkBatch.dependency(7, true), 5, 6, LinkBatch.dependency(8, false)
  };

  @Test
  void aBatchArrivesWithItsDependenciesAndMessages() throws IOException {
    for (int last : new int[] {0, 100, 100_000}) {
      Packet[] sent = {message(20_000), message(1), message(last)};

      LinkBatch batch = (LinkBatch) Packet.parse(LinkBatch.of(9, 2, AFTER, 6, sent, 3).bytes());

      assertThat(List.of(batch.number, batch.mark, batch.batch(0), batch.batch(1)))
          .containsExactly(9L, 2L, 7L, 8L);
      assertThat(List.of(batch.from(0), batch.to(0), batch.from(1), batch.to(1)))
          .containsExactly(3, 4, 5, 6);
      assertThat(List.of(batch.isCounted(0), batch.isCounted(1))).containsExactly(true, false);
      assertThat(messages(batch))
          .containsExactly(sent[0].bytes(), sent[1].bytes(), sent[2].bytes());
    }
  }

  @Test
  void aLongLastMessageIsNotCopiedForEachReceiver() throws IOException {
    Packet[] sent = {message(1), message(100_000)};

    LinkBatch batch = LinkBatch.of(1, 1, AFTER, 0, sent, 2);

    assertThat(batch.encoded().head()).hasSizeLessThan(200);
    assertThat(batch.encoded().rest().get(0).array()).isSameAs(sent[1].bytes());
    assertThat(batch.encoded().size()).isEqualTo(batch.bytes().length);
    assertThat(messages(batch)).containsExactly(sent[0].bytes(), sent[1].bytes());
  }

  @Test
  void aBatchThatIsCutAnywhereButBetweenMessagesIsRefused() {
    LinkBatch whole = LinkBatch.of(1, 1, AFTER, 6, new Packet[] {message(5)}, 1);

    for (int length = 1; length < whole.size(); length++) {
      byte[] cut = Arrays.copyOf(whole.bytes(), length);
      if (length != whole.firstMessage()) {
        assertThatIOException().isThrownBy(() -> messages(LinkBatch.read(cut)));
      }
    }
  }

  private static DataMessage message(int bytes) {
    byte[] value = new byte[bytes];
    Arrays.fill(value, (byte) bytes);
    DataMessageWriter writer = new DataMessageWriter().start(DataMessage.Kind.INTERACTION, 1, 2);
    writer.add(1, value);
    return writer.finish();
  }

  private static List<byte[]> messages(LinkBatch batch) throws IOException {
    List<byte[]> all = new ArrayList<>();
    for (int at = batch.firstMessage(); at < batch.size(); ) {
      DataMessage message = batch.message(at);
      all.add(message.bytes());
      at = LinkBatch.after(at, message);
    }
    return all;
  }
}
