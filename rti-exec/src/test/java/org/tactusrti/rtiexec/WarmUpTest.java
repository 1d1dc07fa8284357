package org.tactusrti.rtiexec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tactusrti.wire.MemoryBudget;

class WarmUpTest {
  private final CountDownLatch cancellation = new CountDownLatch(1);

  static Stream<Integer> sizes() {
    return WarmUp.ROUNDS.stream().distinct();
  }

  /** A round returns only once every message has been delivered and every advance granted. */
  @ParameterizedTest
  @MethodSource("sizes")
  void aRoundRunsToItsEndAndGivesItsMemoryBack(int federates) throws Exception {
    assertThat(new WarmUp(() -> false, cancellation).round(federates)).isGreaterThan(1000);
    assertThat(MemoryBudget.ofProcess().used(MemoryBudget.Use.STATE)).isZero();
  }

  @Test
  void theDirectoryAnswersBothRequestsOfItsWarmUp() {
    DirectoryWarmUp warmUp = new DirectoryWarmUp();
    warmUp.run();
    assertThat(warmUp.answers).isEqualTo(2);
  }

  @Test
  void aPausedWarmUpCanBeCancelledAndGivesItsMemoryBack() throws Exception {
    AtomicInteger looks = new AtomicInteger();
    CountDownLatch paused = new CountDownLatch(1);
    WarmUp warmUp =
        new WarmUp(
            () -> {
              boolean busy = looks.incrementAndGet() > 10;
              if (busy) {
                paused.countDown();
              }
              return busy;
            },
            cancellation);
    Thread thread = new Thread(warmUp);
    thread.start();
    paused.await();
    assertThat(MemoryBudget.ofProcess().used(MemoryBudget.Use.STATE)).isPositive();

    cancellation.countDown();
    thread.join();
    assertThat(MemoryBudget.ofProcess().used(MemoryBudget.Use.STATE)).isZero();
  }

  @Test
  void aRoundGoesOnToItsEndAfterAPause() throws Exception {
    AtomicInteger looks = new AtomicInteger();
    long delivered = new WarmUp(() -> looks.incrementAndGet() == 100, cancellation).round(2);
    int looksWithAPause = looks.getAndSet(0);

    assertThat(new WarmUp(() -> looks.incrementAndGet() < 0, cancellation).round(2))
        .isEqualTo(delivered);
    assertThat(looksWithAPause).isEqualTo(looks.get() + 1);
  }

  @Test
  void aCancelledRoundEndsAtItsNextWaitAndGivesItsMemoryBack() {
    WarmUp warmUp = new WarmUp(() -> false, cancellation);
    cancellation.countDown();
    assertThatIOException().isThrownBy(() -> warmUp.round(2)).withMessage("cancelled");
    assertThat(MemoryBudget.ofProcess().used(MemoryBudget.Use.STATE)).isZero();
  }
}
