package org.tactusrti.devs.partition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Output;

class ModelTreeTest {
  private static final double FOR_EVER = Double.POSITIVE_INFINITY;

  /** Sends each period, for ever, and moves a clock on by its cost at each transition. */
  private final class Ticker extends Atomic {
    final Input<String> in = input("in", String.class);
    final Output<String> out = output("out", String.class);
    private final double period;
    private final long cost;

    Ticker(double period, long cost) {
      this.period = period;
      this.cost = cost;
    }

    @Override
    protected void initialize() {
      holdFor(period);
    }

    @Override
    protected void output() {
      out.send("tick");
    }

    @Override
    protected void internal() {
      nanos += cost;
      holdFor(period);
    }
  }

  private final Coupled root = new Coupled();
  private long nanos;

  private Ticker ticker(Coupled parent, String name, double period) {
    return parent.add(name, new Ticker(period, 0));
  }

  @Test
  void aProfileCountsTransitionsAndMessagesAndGivesAnIdleModelACost() {
    Ticker source = ticker(root, "source", 1);
    Ticker sink = ticker(root, "sink", FOR_EVER);
    Ticker idle = ticker(root, "idle", FOR_EVER);
    root.couple(source.out, sink.in);
    root.couple(idle.out, sink.in);
    Costs costs = new Profile(0, false, 0.5).run(root, 1, 10);
    assertThat(costs.computation()).isEqualTo(Map.of(source, 10.0, sink, 10.0, idle, 1.0));
    assertThat(costs.communication()).isEqualTo(Map.of(new Costs.Pair(sink, source), 5.0));
  }

  @Test
  void aProfileEndsThoughTheModelDoesNot() {
    Ticker alone = new Ticker(1, 0);
    Costs costs = new Profile(70, false, 1).run(alone, 1, FOR_EVER);
    assertThat(costs.computation()).containsEntry(alone, 70.0);
    assertThat(new ModelTree(costs).cut(new Hipart(), 1).paths())
        .containsExactly(List.of("Ticker"));
  }

  @Test
  void aTimedProfileTellsApartModelsThatShareRounds() {
    Ticker light = root.add("light", new Ticker(1, 100));
    Ticker heavy = root.add("heavy", new Ticker(2, 1000));
    Map<Atomic, Double> costs =
        new Profile(0, true, 1).run(root, 1, 100, () -> nanos).computation();
    assertThat(costs.get(light)).isCloseTo(25, within(0.5));
    assertThat(costs.get(heavy)).isCloseTo(125, within(0.5));
  }

  @Test
  void aModelThatUsesSelectIsNeverSplit() {
    Coupled classic = root.add("classic", new Coupled());
    classic.select(due -> due.get(0));
    IntStream.range(0, 9).forEach(i -> ticker(classic, "t" + i, 1));
    ticker(root, "other", 1);
    ModelTree tree = new ModelTree(new Costs(root).computation(root, 1));
    for (Partitioner way : List.of(new Hipart(), new RoundRobin())) {
      assertThat(tree.cut(way, 2).paths()).containsExactly(List.of("classic"), List.of("other"));
    }
    assertThatThrownBy(() -> tree.cut(new Hipart(), 3))
        .isInstanceOf(ModelException.class)
        .hasMessageEndingWith(
            "3 federates are too many for its 10 atomic models, of which some must stay together: classic uses SELECT; ask for at most 2");
  }

  @Test
  void aPortThatCannotCrossIsNotCutAndItsMessagesStillCount() {
    Ticker a = ticker(root, "a", 1);
    Ticker b = ticker(root, "b", 1);
    Ticker c = ticker(root, "c", 1);
    root.couple(a.out, b.in);
    root.couple(b.out, c.in);
    Costs costs =
        new Costs(root).computation(root, 100).communication(a, b, 1).communication(b, c, 3);
    ModelCut cut = new ModelTree(costs, port -> !port.equals(a.out)).cut(new Hipart(), 2);
    assertThat(cut.paths()).containsExactly(List.of("a", "b"), List.of("c"));
    assertThat(cut.cutShare()).isEqualTo(0.75);
  }

  @Test
  void thePathsNameOnlyTheExceptionsAndThePictureOpensOnlyWhatIsSplit() {
    Coupled large = root.add("large", new Coupled());
    Ticker heavy = ticker(large, "heavy", 1);
    ticker(large, "x", 1);
    ticker(large, "y", 1);
    ticker(root.add("small", new Coupled()), "z", 1);
    root.add("hollow", new Coupled());
    Costs costs = new Costs(root).computation(root, 1).computation(heavy, 7);
    ModelCut cut = new ModelTree(costs).cut(new Hipart(), 2);
    assertThat(cut.paths()).containsExactly(List.of("large.heavy"), List.of("large", "small"));
    assertThat(cut.picture(List.of("A", "B")))
        .containsExactly(
            "Coupled      100.0%  split",
            "├─ large      90.0%  split",
            "│  ├─ heavy   70.0%  A",
            "│  ├─ x       10.0%  B",
            "│  └─ y       10.0%  B",
            "├─ small      10.0%  B",
            "└─ hollow      0.0%  empty");
  }

  @Test
  void aHierarchyThousandsDeepIsProfiledCutAndDrawnInBrief() {
    Coupled top = new Coupled();
    for (int level = 0; level < 10_000; level++) {
      Coupled above = new Coupled();
      above.add("in", top);
      ticker(above, "t", 1);
      top = above;
    }
    ModelCut cut = new ModelTree(new Profile().run(top, 1, 1)).cut(new Hipart(), 2);
    assertThat(cut.partitioning().maxLoadOverMean()).isLessThan(1.11);
    assertThat(cut.paths().stream().flatMap(List::stream)).hasSizeLessThan(6);
    assertThat(cut.picture(List.of("A", "B"))).hasSizeLessThan(40);
  }
}
