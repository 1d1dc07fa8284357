package org.tactusrti.benchmarks.warp;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactusrti.devs.Model;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Network;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;
import org.tactusrti.devsfederate.TimeWarp;

/**
 * Runs a placed model with a core for each federate, on a clock of stated costs. The models, their
 * rollbacks and their retractions are real; the RTI is only a delay. Times are in microseconds.
 */
public final class SimulatedCores {
  /**
   * A request and its grant; also a message from one federate to another, which takes two hops too.
   */
  private static final double ROUND_TRIP = 75;

  /** Saving the state of a transition, or restoring it. */
  private static final double SAVING = 2;

  /**
   * An optimistic federate sees new messages and GVT after each such span of work, and pays for a
   * request.
   */
  private static final double SLICE = 2000;

  private static final double REQUEST = 20;

  private record Letter(int to, int port, Object value, Moment arrival, Object id) {}

  private record Delivery(double at, Letter letter, boolean retraction) {}

  private final Supplier<? extends Model> model;
  private final ToIntFunction<Model> place;
  private final int federates;
  private final double work;

  /**
   * {@code place} numbers the federate of each atomic model, from 0; {@code work} is what a
   * transition takes.
   */
  public SimulatedCores(
      Supplier<? extends Model> model, ToIntFunction<Model> place, int federates, double work) {
    this.model = model;
    this.place = place;
    this.federates = federates;
    this.work = work;
  }

  /**
   * With no lookahead a round begins once all before it have ended, and a round trip later if that
   * was elsewhere.
   */
  public double conservativeSpeedUp() {
    double alone = 0;
    double together = 0;
    Set<Integer> last = Set.of();
    try (Simulator simulator = Simulator.of(model.get()).start()) {
      while (!simulator.next().isNever()) {
        simulator.output(simulator.next());
        Map<Integer, Long> shares =
            simulator.active().stream()
                .collect(Collectors.groupingBy(place::applyAsInt, Collectors.counting()));
        alone += work * simulator.active().size();
        together +=
            work * Collections.max(shares.values())
                + (shares.size() > 1 ? ROUND_TRIP : 0)
                + (last.containsAll(shares.keySet()) ? 0 : ROUND_TRIP);
        last = shares.keySet();
        simulator.transition();
      }
    }
    return alone / together;
  }

  public double optimisticSpeedUp() {
    List<Core> cores = IntStream.range(0, federates).mapToObj(Core::new).toList();
    double end = 0;
    for (Moment gvt = gvt(cores); !gvt.isNever(); gvt = gvt(cores)) {
      Core core = Collections.min(cores, Comparator.comparingDouble(each -> each.clock));
      core.slice(gvt, cores);
      end = core.clock;
    }
    return work * cores.stream().mapToLong(Core::transitions).sum() / end;
  }

  private static Moment gvt(List<Core> cores) {
    return cores.stream()
        .flatMap(
            core ->
                Stream.concat(
                    Stream.of(core.warp.earliest()),
                    core.inbox.stream().map(delivery -> delivery.letter().arrival())))
        .min(Comparator.naturalOrder())
        .orElseThrow();
  }

  private final class Core {
    final Deque<Delivery> inbox = new ArrayDeque<>();
    final TimeWarp<Letter> warp;
    double clock;
    private final Simulator simulator;
    private final List<Output<?>> ports;

    Core(int number) {
      Network network = new Network(model.get());
      ports = network.outputs().toList();
      simulator =
          Simulator.of(network)
              .part(atomic -> place.applyAsInt(atomic) == number)
              .reversible()
              .start();
      warp = new TimeWarp<>(simulator, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
      for (int i = 0; i < ports.size(); i++) {
        int port = i;
        network.destinations(ports.get(port)).stream()
            .mapToInt(input -> place.applyAsInt(input.model()))
            .distinct()
            .filter(to -> to != number)
            .forEach(
                to ->
                    simulator.listen(
                        ports.get(port),
                        (value, arrival) ->
                            warp.send(new Letter(to, port, value, arrival, new Object()))));
      }
    }

    void slice(Moment gvt, List<Core> cores) {
      warp.commit(gvt, letter -> {}, arrival -> {});
      while (!inbox.isEmpty() && inbox.element().at() <= clock) {
        Delivery delivery = inbox.remove();
        Letter letter = delivery.letter();
        long before = simulator.transitions();
        post(
            delivery.retraction()
                ? warp.retract(letter.id())
                : warp.receive(
                    new TimeWarp.Arrival(
                        letter.id(), ports.get(letter.port()), letter.value(), letter.arrival())),
            true,
            cores);
        clock += SAVING * (before - simulator.transitions());
      }
      double start = clock;
      while (warp.canStep() && clock - start < SLICE) {
        long before = simulator.transitions();
        post(warp.step(), false, cores);
        clock += (work + SAVING) * (simulator.transitions() - before);
      }
      clock += warp.canStep() ? REQUEST : ROUND_TRIP;
    }

    private void post(List<Letter> letters, boolean retraction, List<Core> cores) {
      letters.forEach(
          letter ->
              cores
                  .get(letter.to())
                  .inbox
                  .add(new Delivery(clock + ROUND_TRIP, letter, retraction)));
    }

    long transitions() {
      return simulator.transitions();
    }
  }
}
