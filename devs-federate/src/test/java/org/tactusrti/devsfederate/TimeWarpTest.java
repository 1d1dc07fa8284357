package org.tactusrti.devsfederate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Moment;
import org.tactusrti.devs.Output;
import org.tactusrti.devs.Simulator;

class TimeWarpTest {
  /** Sends its total each hour. */
  private static final class Adder extends Atomic {
    final Input<Integer> in = input("in", Integer.class);
    final Output<Integer> out = output("out", Integer.class);
    private int total;

    Adder() {
      holdFor(1);
    }

    @Override
    protected void output() {
      out.send(total);
    }

    @Override
    protected void internal() {
      holdFor(1);
    }

    @Override
    protected void external(double elapsed) {
      in.forEach(value -> total += value);
    }

    @Override
    protected void confluent() {
      external(0);
      internal();
    }
  }

  /** Fails at hour 5 unless it has had an input. */
  private static final class Fuse extends Atomic {
    final Input<Integer> in = input("in", Integer.class);

    Fuse() {
      holdFor(5);
    }

    @Override
    protected void internal() {
      throw new IllegalStateException("blown");
    }

    @Override
    protected void external(double elapsed) {
      passivate();
    }
  }

  private final Coupled root = new Coupled();
  private final Adder remote = root.add("remote", new Adder());
  private final Adder adder = root.add("adder", new Adder());
  private final List<Event> trace = new ArrayList<>();
  private final List<String> committed = new ArrayList<>();
  private TimeWarp<String> warp;

  private void start(double until, double window) {
    root.couple(remote.out, adder.in);
    Simulator simulator =
        Simulator.of(root)
            .part(model -> !model.equals(remote))
            .trace(trace::add)
            .reversible()
            .start();
    warp = new TimeWarp<>(simulator, until, window);
    simulator.listen(adder.out, (value, arrival) -> warp.send(value + "@" + (int) arrival.time()));
  }

  private List<String> run() {
    List<String> sent = new ArrayList<>();
    while (warp.canStep()) {
      sent.addAll(warp.step());
    }
    return sent;
  }

  private List<String> receive(String id, int value, double time) {
    return warp.receive(new TimeWarp.Arrival(id, remote.out, value, new Moment(time, 0)));
  }

  private void commit(Moment gvt) {
    warp.commit(gvt, committed::add, arrival -> committed.add("" + arrival.id()));
  }

  @Test
  void aStragglerUndoesLaterRoundsAndARetractionCascades() {
    start(4, 100);
    assertThat(run()).containsExactly("0@1", "0@2", "0@3", "0@4");
    assertThat(receive("a", 7, 2))
        .as("what its own round sent stands")
        .containsExactly("0@4", "0@3");
    assertThat(run()).containsExactly("7@3", "7@4");
    assertThat(warp.retract("a")).containsExactly("7@4", "7@3");
    assertThat(receive("b", 1, 3.5)).isEmpty();
    assertThat(run()).containsExactly("0@3", "1@4");
    assertThat(trace).isEmpty();
    commit(warp.earliest());
    assertThat(trace).extracting(Event::value).containsExactly("0", "0", "0", "1");
    assertThat(committed).containsExactly("0@1", "0@2", "0@3", "1@4", "b");
    assertThat(warp.earliest().isNever()).isTrue();
    assertThat(warp.rollbacks()).isEqualTo(new Rollbacks(2, 6, 4, 2));
  }

  @Test
  void anInputBeforeARoundThatWaitsToRunAgainRetractsWhatThatSent() {
    start(4, 100);
    run();
    assertThat(receive("a", 7, 3)).containsExactly("0@4");
    assertThat(receive("b", 1, 2.5)).containsExactly("0@3");
    assertThat(run()).containsExactly("1@3", "8@4");
  }

  @Test
  void theWindowBoundsOptimism() {
    start(100, 2);
    assertThat(run()).containsExactly("0@1", "0@2");
    commit(new Moment(3, 0));
    assertThat(run()).containsExactly("0@3", "0@4", "0@5");
  }

  @Test
  void withNoWindowACountOfRoundsDoes() {
    start(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    for (int turn = 0; turn < 10; turn++) {
      assertThat(run()).hasSize(TimeWarp.MOST_ROUNDS);
      commit(warp.earliest());
    }
  }

  @Test
  void aFaultCountsOnlyOnceNoInputCanPreventIt() {
    root.couple(remote.out, root.add("fuse", new Fuse()).in);
    start(6, 100);
    assertThat(run()).hasSize(5);
    commit(new Moment(4, 0));
    assertThat(receive("a", 1, 4)).containsExactly("0@5");
    assertThat(run()).containsExactly("1@5", "1@6");
    warp.retract("a");
    assertThat(run()).containsExactly("0@5");
    commit(new Moment(5, 0));
    assertThatThrownBy(() -> commit(warp.earliest()))
        .isInstanceOf(ModelException.class)
        .hasMessageContainingAll("fuse", "blown");
  }
}
