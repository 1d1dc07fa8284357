package org.tactusrti.rtiexec;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import org.apache.logging.log4j.LogManager;
import org.tactusrti.fedexec.FedExec;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.time.Plugins;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Policy;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.net.Client;
import org.tactusrti.wire.net.RtiServer;
import org.tactusrti.wire.net.ServiceThread;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.LinkMode;
import org.tactusrti.wire.proto.OperatorRequest;

/**
 * Runs a few small federations in a spare FedExec process, so that the JVM loads and compiles what
 * the real one will need. Each has a loopback port of its own, and a random id that a caller must
 * know to be let in. The warm-up pauses between two steps while other work needs the cores.
 */
final class WarmUp implements Runnable {
  /**
   * The number of federates in each round. Every round does some of each kind of work, so that the
   * compiler sees all kinds before it optimizes.
   */
  static final List<Integer> ROUNDS = List.of(2, 6, 2, 16, 3, 2, 6, 2, 5, 2, 2, 3);

  /** How many advances the federates of a round make together, in lock step and again by event. */
  private static final int ADVANCES = 1200;

  private static final int BURSTS = 20;

  private static final String MODULE =
      """
      (FED (Federation WarmUp) (FEDversion v1.3)
        (objects (class ObjectRoot (class Entity (attribute State reliable timestamp))))
        (interactions (class InteractionRoot reliable receive
          (class Event reliable timestamp (parameter Value)))))
      """;

  private final BooleanSupplier othersAreBusy;
  private final CountDownLatch cancellation;

  /** The warm-up ends soon after {@code cancellation} has been counted down. */
  WarmUp(BooleanSupplier othersAreBusy, CountDownLatch cancellation) {
    this.othersAreBusy = othersAreBusy;
    this.cancellation = cancellation;
  }

  private boolean isCancelled() {
    return cancellation.getCount() == 0;
  }

  /** Waits while others are busy. Returns false if the warm-up is to end. */
  private boolean awaitTurn() {
    try {
      while (!isCancelled() && othersAreBusy.getAsBoolean()) {
        var unused = cancellation.await(ActivityWatch.PERIOD.toNanos(), TimeUnit.NANOSECONDS);
      }
    } catch (InterruptedException e) {
      cancellation.countDown();
    }
    return !isCancelled();
  }

  @Override
  public void run() {
    try {
      for (int i = 0; i < ROUNDS.size() && awaitTurn(); i++) {
        round(ROUNDS.get(i));
      }
    } catch (IOException | FomException | RuntimeException e) {
      if (!isCancelled()) {
        LogManager.getLogger(FedExec.class)
            .warn("the spare FedExec did not finish its warm-up, so it may be slow at first", e);
      }
    }
  }

  /** Runs one federation from its creation to its end, and returns how many messages arrived. */
  long round(int size) throws IOException, FomException {
    FomModule module = FomModule.parse("WarmUp.fed", MODULE.getBytes(UTF_8));
    ObjectModel model = ObjectModel.of(FomModule.standardMim()).merge(List.of(module));
    ByteString encoded = ByteString.copyFrom(module.encode());
    long id = new SecureRandom().nextLong() | 1;
    Create create =
        Create.newBuilder()
            .setFederation(
                Federation.newBuilder()
                    .setName("warm-up")
                    .setTimeType("HLAfloat64Time")
                    .setGalt(Plugins.DEFAULT_GALT)
                    .setId(id))
            .addModules(encoded)
            .setLinks(LinkMode.LINKS_HUB)
            .build();
    Address loopback = new Address(InetAddress.getLoopbackAddress().getHostAddress(), 0);
    ServiceThread serviceThread = ServiceThread.unlogged("tactus-warm-up");
    Runnable stop = serviceThread::close;
    try {
      RtiServer server =
          new RtiServer(
              loopback, new Policy(Limits.DEFAULT, Token.NONE, null), serviceThread, true);
      // No federate asks for a save, so the folder is never used.
      ThreadExecution execution =
          ThreadExecution.start(
                  create,
                  ClassLoader.getSystemClassLoader(),
                  Path.of(""),
                  server,
                  serviceThread,
                  false)
              .join();
      stop = execution::stop;
      Join.Builder join = Join.newBuilder().setType("warm-up").addModules(encoded);
      return play(model, size, loopback.withPort(server.port()), execution, join);
    } finally {
      stop.run();
    }
  }

  private long play(
      ObjectModel model, int size, Address address, Execution execution, Join.Builder join)
      throws IOException {
    Lock lock = new ReentrantLock();
    lock.lock();
    try {
      Transport transport = Client.startOnSockets(lock);
      try {
        WarmUpFederation federation = new WarmUpFederation(model, size, transport, this::awaitTurn);
        federation.join(address, execution.federation().getId(), join);
        federation.stream(BURSTS / size);
        federation.enableTime();
        // The daemon's watch for stalls asks for the status while a federation runs.
        var unused =
            execution.operate(
                OperatorRequest.newBuilder().setKind(OperatorRequest.Kind.STATUS).build());
        federation.lockStep(ADVANCES / size);
        federation.nextMessages(ADVANCES / size / 2);
        return federation.resign();
      } finally {
        transport.close();
      }
    } finally {
      lock.unlock();
    }
  }
}
