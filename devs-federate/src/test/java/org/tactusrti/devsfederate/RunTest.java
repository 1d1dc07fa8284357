package org.tactusrti.devsfederate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devs.worldview.ProcessInteraction;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.devsfederate.time.SuperdenseInterval;
import org.tactusrti.devsfederate.time.SuperdenseTimeFactory;

/** How a federated run starts, ends and fails. */
class RunTest {
  private enum Spin {
    TOP,
    BACK
  }

  private record Ball(int hits, Spin spin, List<String> by) {}

  /** Returns the ball after a pause, until the rally is over. */
  private static final class Player extends Atomic {
    final Input<Ball> in = input("in", Ball.class);
    final Output<Ball> out = output("out", Ball.class);
    private final double pause;
    private final IntConsumer onHit;
    private Ball ball = new Ball(0, Spin.TOP, List.of());

    Player(boolean serves, double pause, IntConsumer onHit) {
      this.pause = pause;
      this.onHit = onHit;
      holdFor(serves ? pause : Double.POSITIVE_INFINITY);
    }

    @Override
    protected void output() {
      onHit.accept(ball.hits() + 1);
      out.send(
          new Ball(ball.hits() + 1, ball.hits() % 2 == 0 ? Spin.TOP : Spin.BACK, List.of(name())));
    }

    @Override
    protected void external(double elapsed) {
      ball = in.first();
      if (ball.hits() < 100) {
        holdFor(pause);
      }
    }
  }

  private static final Placement PLACEMENT =
      Placement.of(Map.of("west", List.of("ann"), "east", List.of("bob")));

  private static Plan rally(double pause, IntConsumer onHit) {
    return Plan.of(
            () -> {
              Coupled court = new Coupled();
              Player ann = court.add("ann", new Player(true, pause, onHit));
              Player bob = court.add("bob", new Player(false, pause, onHit));
              court.couple(ann.out, bob.in);
              court.couple(bob.out, ann.in);
              return court;
            },
            PLACEMENT)
        .traced(true);
  }

  private final AtomicInteger hits = new AtomicInteger();
  private final Plan plan = rally(1, hits::set);
  private Federates federates;

  @BeforeEach
  void startDaemon() throws IOException {
    federates = new Federates("mattern");
  }

  @AfterEach
  void stopDaemon() {
    federates.close();
  }

  private static void assertAllFail(Collection<? extends Future<?>> running, String reason) {
    assertThat(running)
        .allSatisfy(
            federate ->
                assertThatThrownBy(federate::get)
                    .cause()
                    .isInstanceOf(RunFailed.class)
                    .hasMessageContaining(reason));
  }

  private void awaitMissing(String... names) throws InterruptedException {
    while (!federates.waitingFor.take().equals(List.of(names))) {}
  }

  @Test
  void federatesThatFallPassiveAndWakeEachOtherRunToTheirEnd() throws Exception {
    Outcome outcome = federates.run(plan, new Random(1));

    assertThat(outcome.time()).isEqualTo(100);
    assertThat(federates.trace)
        .hasSize(100)
        .endsWith(new Event(100, 0, "bob", "out", "Ball[hits=100, spin=BACK, by=[bob]]"));
  }

  @Test
  void anOptimisticFederateFailsTheRunOnlyWithAFaultThatIsCertain() throws Exception {

    Plan faulty =
        Plan.of(
                RunTest::threeKinds,
                Placement.of(
                    Map.of("a", List.of("sound"), "b", List.of("faulty"), "c", List.of("process"))))
            .optimistic(List.of("a", "b"));
    assertThat(federates.run(faulty.until(2), new Random(1)).time()).isEqualTo(2);
    var running = federates.startAll(faulty, new Random(1));
    assertAllFail(
        List.of(running.get("a"), running.get("b"), running.get(Eos.NAME)),
        "model faulty at time 3.0: worn out");
  }

  @Test
  void aModelThatCannotBeSavedIsRefusedBeforeTheRun() {

    Plan mixed =
        Plan.of(
                RunTest::threeKinds,
                Placement.of(Map.of("a", List.of("sound", "faulty"), "b", List.of("process"))))
            .optimistic(List.of("a"));
    assertThatThrownBy(() -> mixed.optimistic(List.of("b")))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("model process", "cannot be saved");
    assertThatThrownBy(() -> mixed.optimistic(List.of("c"))).hasMessageContaining("no federate c");
  }

  @Test
  void anEndTimeEndsARunThatWouldGoOn() throws Exception {
    assertThat(federates.run(plan.until(7.5), new Random(1)).time()).isEqualTo(7.5);
    assertThat(hits).hasValue(7);
  }

  @Test
  void nothingHappensUntilAllAreThereAndTheMissingAreNamed() throws Exception {
    var west = federates.start(plan, "west");
    var synchronizer = federates.start(plan, Synchronizer.NAME);
    awaitMissing("east", Eos.NAME);
    var eos = federates.start(plan, Eos.NAME);
    awaitMissing("east");
    assertThat(hits).hasValue(0);

    var east = federates.start(plan, "east");

    assertThat(eos.get().time()).isEqualTo(100);
    assertThat(Arrays.asList(west.get(), east.get(), synchronizer.get())).containsOnlyNulls();
  }

  @Test
  void theSynchronizerHasLeftWhileTheRunGoesOn() throws Exception {
    CompletableFuture<Void> left = new CompletableFuture<>();
    var running = federates.startAll(rally(1, hit -> left.join()), new Random(1));

    running.get(Synchronizer.NAME).get();
    left.complete(null);

    assertThat(running.get(Eos.NAME).get().time()).isEqualTo(100);
  }

  @Test
  void aSecondStartIsRefusedAndLeavesTheRunAlone() throws Exception {
    CompletableFuture<Void> refused = new CompletableFuture<>();
    var running = federates.startAll(rally(1, hit -> refused.join()), new Random(1));
    running.get(Synchronizer.NAME).get();

    assertAllFail(
        List.of(federates.start(plan, Synchronizer.NAME)), "federation devs is already running");
    refused.complete(null);

    assertThat(running.get(Eos.NAME).get().time()).isEqualTo(100);
  }

  private RTIambassador create(URL[] modules, String timeType) throws RTIexception {
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, federates.address());
    rti.createFederationExecution("devs", modules, timeType);
    return rti;
  }

  @Test
  void aFederationLeftFromASmallerRunIsGivenTheClassesThatItLacks() throws Exception {
    create(RunFom.modules(1), SuperdenseTimeFactory.NAME).disconnect();

    assertThat(federates.run(plan, new Random(1)).time()).isEqualTo(100);
  }

  @Test
  void aFederationOnAnotherTimeTypeIsRefused() throws Exception {
    create(RunFom.modules(2), "HLAfloat64Time").disconnect();

    assertAllFail(
        List.of(federates.start(plan, "west")),
        "federation devs already exists, on HLAfloat64Time; choose another name");
  }

  @Test
  void aMalformedMessageEndsTheRunAndIsNamed() throws Exception {
    var synchronizer = federates.start(plan, Synchronizer.NAME);
    awaitMissing("east", "west", Eos.NAME);
    RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_EVOKED, federates.address());
    rti.joinFederationExecution("stranger", "devs");
    InteractionClassHandle abort = rti.getInteractionClassHandle(ControlMessage.ABORT);
    ParameterHandleValueMap values = rti.getParameterHandleValueMapFactory().create(1);
    values.put(rti.getParameterHandle(abort, "content"), new byte[] {0, 9, 'a'});
    rti.publishInteractionClass(abort);

    rti.sendInteraction(abort, values, new byte[0]);

    assertAllFail(List.of(synchronizer), "an interaction of class Abort is malformed");
    rti.resignFederationExecution(ResignAction.NO_ACTION);
    rti.disconnect();
  }

  @Test
  void manyResultsAndLongValuesArriveWhole() throws Exception {
    Supplier<Model> model =
        () -> {
          Coupled top = new Coupled();
          top.add(
              "talker",
              new Atomic() {
                final Output<String> out = output("out", String.class);

                @Override
                protected void initialize() {
                  holdFor(1);
                }

                @Override
                protected void output() {
                  IntStream.range(0, 5).forEach(i -> out.send(String.valueOf(i).repeat(60_000)));
                }

                @Override
                protected void finish() {
                  IntStream.range(0, 2500).forEach(i -> report("r" + i, i));
                }
              });
          return top;
        };
    List<Event> expected = new ArrayList<>();

    Outcome outcome =
        federates.run(
            Plan.of(model, Placement.of(Map.of("only", List.of("talker")))).traced(true),
            new Random(1));

    assertThat(outcome).isEqualTo(Simulator.of(model.get()).trace(expected::add).run());
    assertThat(federates.trace).hasSize(5).isEqualTo(expected);
  }

  @Test
  void theSynchronizerTimesOutNamingTheMissing() {
    var synchronizer = federates.start(plan.timeout(Duration.ofMillis(300)), Synchronizer.NAME);

    assertAllFail(
        List.of(synchronizer), "the Synchronizer gave up after 0.3 s, waiting for east, west, EOS");
  }

  @Test
  void aFederateThatGivesUpTakesTheOthersWithIt() throws Exception {
    var running =
        new ArrayList<>(
            List.of(federates.start(plan, Synchronizer.NAME), federates.start(plan, Eos.NAME)));
    awaitMissing("east", "west");

    running.add(federates.start(plan.timeout(Duration.ZERO), "west"));

    assertAllFail(running, "federate west gave up after 0.0 s, waiting for east");
  }

  @Test
  void aFederateWithOtherTermsIsFoundOut() {
    var running = new ArrayList<>(List.of(federates.start(plan.seed(2), "east")));
    List.of("west", Eos.NAME, Synchronizer.NAME)
        .forEach(name -> running.add(federates.start(plan, name)));

    assertAllFail(running, "federate east was given seed 2, but the Synchronizer seed 1");
  }

  @Test
  void anExceptionInOneModelEndsEveryFederateNamingModelAndTime() {
    var running =
        federates.startAll(
            rally(
                1,
                hit -> {
                  if (hit == 8) {
                    throw new ArithmeticException("net");
                  }
                }),
            new Random(1));
    running.remove(Synchronizer.NAME);

    assertAllFail(
        running.values(),
        "model bob at time 8.0: java.lang.ArithmeticException: net (in federate east)");
  }

  @Test
  void aFederateThatVanishesEndsTheRun() {
    var running =
        federates.startAll(
            rally(
                1,
                hit -> {
                  if (hit == 8) {
                    throw new UnknownError("the machine is gone");
                  }
                }),
            new Random(1));

    assertAllFail(
        List.of(running.get("west"), running.get(Eos.NAME)),
        "federate east left before the run had ended");
  }

  @Test
  void aLoopInNoTimeAcrossFederatesIsCaught() {
    var running = federates.startAll(rally(0, hit -> {}).mostRounds(50), new Random(1));

    assertAllFail(
        List.of(running.get(Eos.NAME)),
        "model bob at time 0.0: time has stood still for 50 rounds");
  }

  @Test
  void aFederateThatThePlacementLacksIsRefusedAtOnce() {
    assertAllFail(
        List.of(federates.start(plan, "north")),
        "the placement has no federate north; it has east, west");
  }

  @Test
  void aTypeThatCannotCrossIsRefusedBeforeTheRun() {
    final class Opaque extends Atomic {
      final Input<Thread> in = input("in", Thread.class);
      final Output<Thread> out = output("out", Thread.class);
    }
    Supplier<Model> model =
        () -> {
          Coupled court = new Coupled();
          court.couple(court.add("ann", new Opaque()).out, court.add("bob", new Opaque()).in);
          return court;
        };

    assertThatThrownBy(() -> Plan.of(model, PLACEMENT))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("model ann: port out leads to federate east, but")
        .hasMessageContaining("Thread");
  }

  @Test
  void lookaheadIsTheLeastDelayOfWhatLeavesOrElseOneStep() {
    Coupled court = new Coupled();
    Player ann = court.add("ann", new Player(true, 1, hit -> {}));
    Player bob = court.add("bob", new Player(false, 1, hit -> {}));
    court.couple(ann.out.withLeastDelay(2.5), bob.in);
    court.couple(bob.out, ann.in);
    Network network = new Network(court);

    RemoteOutputs outputs = RemoteOutputs.of(network, PLACEMENT.assign(network));

    assertThat(outputs.lookahead("west")).isEqualTo(new SuperdenseInterval(2.5, 1));
    assertThat(outputs.lookahead("east")).isEqualTo(new SuperdenseInterval(0, 1));
  }

  private static Model threeKinds() {
    Coupled all = new Coupled();
    all.add("sound", new Atomic() {});
    all.add("process", new ProcessInteraction() {});
    all.add(
        "faulty",
        new Atomic() {
          @Override
          protected void initialize() {
            holdFor(3);
          }

          @Override
          protected void internal() {
            throw new IllegalStateException("worn out");
          }
        });
    return all;
  }
}
