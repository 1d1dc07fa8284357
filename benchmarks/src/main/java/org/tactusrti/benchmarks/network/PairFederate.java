package org.tactusrti.benchmarks.network;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.tactusrti.benchmarks.BenchmarkFederate;
import org.tactusrti.benchmarks.ChildProcess;

/**
 * One end of a stream of numbered interactions. A federate with an even number sends to the next
 * one as fast as it can. It answers each order with how many it has sent or received.
 */
final class PairFederate extends BenchmarkFederate {
  static final String GO = "go";
  static final String COUNT = "count";
  static final String STOP = "stop";

  /** This order is answered once all that was sent has arrived. */
  static final String FINISH = "finish";

  private final int payloadBytes;
  private final InteractionClassHandle stream;
  private final ParameterHandle payload;
  private final AtomicLong count = new AtomicLong();
  private final CompletableFuture<Boolean> finished = new CompletableFuture<>();
  private volatile boolean stopped;

  private PairFederate(String address, int number, int payloadBytes) throws RTIexception {
    super("Pairs", number, Duration.ofMinutes(1));
    this.payloadBytes = payloadBytes;
    connect(address);
    createOrJoin(requireNonNull(PairFederate.class.getResource("Pairs.xml")));
    stream = rti.getInteractionClassHandle("Stream.Pair" + number / 2);
    payload = rti.getParameterHandle(stream, "Payload");
    if (sends()) {
      rti.publishInteractionClass(stream);
    } else {
      rti.subscribeInteractionClass(stream);
    }
  }

  /** The arguments are the daemon's address, its number, and the bytes of a payload. */
  public static void main(String[] args) {
    ChildProcess.runOrExit(
        "federate " + args[1],
        () ->
            new PairFederate(args[0], Integer.parseInt(args[1]), Integer.parseInt(args[2]))
                .serve());
    System.exit(0);
  }

  private void serve() throws IOException {
    PairStreams.answerOrders(
        "joined",
        order -> {
          switch (order) {
            case GO ->
                new Thread(() -> ChildProcess.runOrExit("federate " + number, this::run)).start();
            case STOP -> stopped = true;
            case FINISH -> finished.join();
            default -> {}
          }
          return count.toString();
        });
  }

  private boolean sends() {
    return number % 2 == 0;
  }

  private void run() throws RTIexception {
    synchronize("ready");
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    ByteBuffer value = ByteBuffer.allocate(payloadBytes);
    while (!stopped) {
      long before = count.get();
      if (sends()) {
        values.put(payload, value.putLong(0, before).array());
        rti.sendInteraction(stream, values, NO_TAG);
        count.incrementAndGet();
      } else {
        await("the stream", () -> stopped || count.get() > before);
      }
    }
    synchronize("done");
    finished.complete(true);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle type,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      SupplementalReceiveInfo info) {
    byte[] value = values.get(payload);
    long expected = count.getAndIncrement();
    if (value == null || value.length != payloadBytes) {
      fail("a value did not come whole");
    } else if (ByteBuffer.wrap(value).getLong() != expected) {
      fail("message " + ByteBuffer.wrap(value).getLong() + " came as number " + expected);
    }
  }
}
