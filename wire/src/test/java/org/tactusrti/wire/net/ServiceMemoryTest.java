package org.tactusrti.wire.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.wire.Limits.MIB;

import com.google.protobuf.ByteString;
import java.io.DataOutputStream;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.SaveStep;

/** A service with 32 MiB that sends each frame on to its first caller. */
@ParameterizedClass
@EnumSource(Caller.Way.class)
class ServiceMemoryTest {
  private final MemoryBudget budget = new MemoryBudget(32 * MIB);
  private final ServiceThread thread = new ServiceThread("service-memory-test", budget, null);
  @AutoClose private final Caller caller;
  private final CompletableFuture<Link> first = new CompletableFuture<>();
  private final BlockingQueue<Integer> served = new LinkedBlockingQueue<>();
  private final BlockingQueue<Frame> answers = new LinkedBlockingQueue<>();
  private final List<Link> accepted = new CopyOnWriteArrayList<>();
  private int port;

  ServiceMemoryTest(Caller.Way way) {
    caller = new Caller(way);
  }

  @BeforeEach
  void listen() throws Exception {
    RtiServer server = new RtiServer(new Address("localhost", 0), Caller.OPEN, thread, false);
    server.add(
        1,
        link -> {
          accepted.add(link);
          first.complete(link);
          return new Recorder() {
            @Override
            public void receive(Packet packet) {
              first.join().send(Packet.of(Frames.require(packet).toBuilder().clearCall()));
              served.add(Frames.require(packet).getCall());
            }
          };
        },
        thread);
    port = server.port();
  }

  @AfterEach
  void allMemoryIsGivenBack() {
    thread.close();
    assertThat(budget.used(Use.INPUT)).isZero();
    assertThat(budget.used(Use.OUTPUT)).isZero();
  }

  private Link open() throws Exception {
    return caller.open(
        port,
        1,
        new Recorder() {
          @Override
          public void receive(Packet packet) {
            answers.add(Frames.require(packet));
          }
        });
  }

  private static Frame.Builder frame(int call, int bytes) {
    return Frame.newBuilder()
        .setCall(call)
        .setSave(SaveStep.newBuilder().setState(ByteString.copyFrom(new byte[bytes])));
  }

  @Test
  void aCallThatCanNeverFitIsRefusedAndTheNextIsServed() throws Exception {
    Link link = open();
    caller.send(link, frame(7, 40 * MIB));
    caller.send(link, frame(8, MIB));

    Frame refusal = answers.take();
    assertThat(refusal.getCall()).isEqualTo(7);
    assertThat(refusal.getRefusal().getText()).contains("its limit is 32.0 MiB");
    assertThat(answers.take().getSave().getState().size()).isEqualTo(MIB);
    assertThat(served).containsExactly(8);
  }

  @Test
  void aFrameWaitsUntilTheReceiverThatHoldsTheMemoryHasGone() throws Exception {
    CompletableFuture<Void> sending;
    try (Socket deaf = new Socket("localhost", port)) {
      byte[] hello = Packet.of(Frame.newBuilder().setHello(Handshake.hello(1))).bytes();
      DataOutputStream out = new DataOutputStream(deaf.getOutputStream());
      out.writeInt(hello.length);
      out.write(hello);
      first.get();
      Link link = open();
      caller.send(link, frame(1, 24 * MIB));
      assertThat(served.take()).isEqualTo(1);
      sending = CompletableFuture.runAsync(() -> caller.send(link, frame(2, 24 * MIB)));

      Link waiting = accepted.get(1);
      while (!CompletableFuture.supplyAsync(waiting::isPaused, thread).get()) {
        assertThat(served).isEmpty();
      }
      assertThat(budget.used(Use.OUTPUT)).isGreaterThan(24L * MIB);
    }
    assertThat(served.take()).isEqualTo(2);
    sending.get();
  }
}
