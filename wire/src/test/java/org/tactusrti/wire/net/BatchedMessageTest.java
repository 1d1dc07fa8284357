package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LinkReport;
import org.tactusrti.wire.proto.LinkStep;

/** A batch is sent when its messages would have been written. */
class BatchedMessageTest {
  private static final DataMessage MESSAGE = new DataMessageWriter().finish();
  private static final LinkBatch BATCH =
      LinkBatch.of(1, 0, new long[0], 0, new Packet[] {MESSAGE}, 1);

  @AutoClose private final LinkEnd sender = new LinkEnd();
  @AutoClose private final LinkEnd receiver = new LinkEnd();
  private final AtomicInteger runs = new AtomicInteger();
  private final Runnable send = this::sendBatch;

  @BeforeEach
  void link() {
    sender.linkTo(receiver);
  }

  @Test
  void theMessagesOfOneCallAreSentOnceAsItReturns() throws Exception {
    sender.caller.call(
        transport -> {
          batch(transport, 3);
          assertThat(runs).hasValue(0);
          transport.endCall();
          assertThat(runs).hasValue(1);
          transport.await(() -> false, 0);
          assertThat(runs).hasValue(1);
        });

    assertThat(receiver.next()).isInstanceOf(LinkBatch.class);
  }

  @Test
  void theTailOfABurstIsNotStranded() {
    AtomicInteger unsent = new AtomicInteger();
    Runnable sendCount = () -> sender.link().send(LinkEnd.frame(unsent.getAndSet(0), new byte[1]));
    for (int i = 0; i < 5000; i++) {
      sender.caller.call(
          transport -> {
            unsent.incrementAndGet();
            transport.peers().batched(MESSAGE, sendCount);
          });
    }

    receiver.await(() -> receiver.arrived.stream().mapToInt(Packet::epoch).sum() == 5000);
  }

  @Test
  void closingTheTransportSendsWhatIsBatched() throws Exception {
    sender.caller.call(
        transport -> {
          batch(transport, 1);
          transport.close();
        });

    assertThat(receiver.next()).isInstanceOf(LinkBatch.class);
  }

  @Test
  void aBatchAndItsReportDoNotHideThatAnAdvanceFollowsAMessage() {
    Coalescer coalescer =
        new Coalescer() {
          @Override
          long now() {
            return 0;
          }
        };
    DataMessageWriter writer = new DataMessageWriter();
    writer.serial = 1;
    DataMessage stamped = writer.finish();
    LinkStep.Builder report = LinkStep.newBuilder().setReport(LinkReport.getDefaultInstance());
    sender.caller.call(
        transport -> {
          PeerConnector peers = new PeerConnector((Client) transport, coalescer);
          peers.batched(stamped, send);
          peers.queued(BATCH);
          peers.queued(Packet.of(Frame.newBuilder().setLink(report)));
          peers.queued(TimeSignal.of(false, 0, new byte[0], new byte[1]));
          assertThat(coalescer.burst).isEqualTo(2);

          coalescer.due = false;
          peers.batched(stamped, send);
          assertThat(coalescer.due).as("it waits for the advance").isFalse();
        });
  }

  private void sendBatch() {
    runs.incrementAndGet();
    sender.link().send(BATCH);
  }

  private void batch(Transport transport, int messages) {
    for (int i = 0; i < messages; i++) {
      transport.peers().batched(MESSAGE, send);
    }
  }
}
