package org.tactusrti.devs.realtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Output;

/** On real threads. No window here ends, so nothing depends on how long anything takes. */
@Timeout(60)
class WorkerThreadsTest {
  private final Shop shop = new Shop();
  private final CountDownLatch begun = new CountDownLatch(1);

  private static final class Busy extends RealTimeAtomic {
    final Input<String> in = input("in", String.class);
    final Output<String> out = output("out", String.class);

    Busy(Activity.Work work) {
      phase("busy", 0, Double.POSITIVE_INFINITY, Activity.of("toil", work));
    }

    @Override
    protected void external(double elapsed) {
      holdWithin(0, Double.POSITIVE_INFINITY);
    }

    @Override
    protected void output() {
      out.send("over");
    }
  }

  private void interrupt(Activity.Work endless) throws Exception {
    Busy busy =
        shop.add(
            "busy",
            new Busy(
                piece -> {
                  begun.countDown();
                  endless.run(piece);
                }));
    shop.couple(shop.in, busy.in);
    shop.couple(busy.out, shop.out);
    RealTimeRun run = RealTimeRun.of(shop).build();
    run.listen(shop.out, value -> run.stop());
    CompletableFuture<Report> report =
        CompletableFuture.supplyAsync(run::run, task -> new Thread(task).start());
    begun.await();
    assertThat(run.put(shop.in, "x")).isTrue();
    assertThat(report.get().transitions()).isEqualTo(2);
    assertThat(report.get().notices()).isEmpty();
    assertThat(run.offer(shop.in, "late")).isFalse();
  }

  @Test
  void anInputInterruptsAnActivityThatBlocks() throws Exception {
    interrupt(piece -> new CountDownLatch(1).await());
  }

  @Test
  void anInputInterruptsAnActivityAtACheckpoint() throws Exception {
    interrupt(
        piece -> {
          while (true) {
            Activity.checkpoint();
          }
        });
  }

  @Test
  void activitiesRunTogetherOnTheirWorkers() {
    CyclicBarrier all = new CyclicBarrier(3);
    for (String name : List.of("a", "b", "c")) {
      shop.add(name, new Busy(piece -> all.await()));
    }
    Coupled closed = new Coupled();
    closed.add("shop", shop);
    assertThat(RealTimeRun.of(closed).workers(3).build().run().transitions()).isEqualTo(3);
  }

  @Test
  void anActivityThatThrowsEndsTheRunWithItsNameAndAReport() {
    shop.add(
        "busy",
        new Busy(
            piece -> {
              throw new IOException("no sensor");
            }));
    List<Report> reports = new ArrayList<>();
    assertThatThrownBy(
            () -> RealTimeRun.of(shop).build().run(Double.POSITIVE_INFINITY, reports::add))
        .isInstanceOf(ModelException.class)
        .hasMessageContaining("model busy")
        .hasMessageContaining("activity toil of state busy failed: java.io.IOException: no sensor");
    assertThat(reports).hasSize(1);
  }

  @Test
  void anInterruptOfItsThreadEndsTheRunInOrder() throws Exception {
    shop.add(
        "busy",
        new Busy(
            piece -> {
              begun.countDown();
              new CountDownLatch(1).await();
            }));
    FutureTask<Report> report = new FutureTask<>(RealTimeRun.of(shop).build()::run);
    Thread thread = new Thread(report);
    thread.start();
    begun.await();
    thread.interrupt();
    assertThat(report.get().outcome()).isNotNull();
  }
}
