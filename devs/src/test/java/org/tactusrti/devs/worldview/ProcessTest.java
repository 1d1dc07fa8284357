package org.tactusrti.devs.worldview;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.devs.worldview.Script.assertFault;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Simulator;

class ProcessTest {
  private final Script model = new Script();
  private final Set<Thread> threads = new HashSet<>();

  @Test
  void processesTakeTurnsInTheOrderTheyBecameDue() {
    model.process(
        () -> {
          model.process(() -> model.note("child"));
          model.note("parent");
          model.hold(0);
          model.note("parent again");
          model.hold(0.1);
          model.hold(0.2);
          model.note("end");
        });
    model.run();
    assertThat(model.notes)
        .containsExactly(
            "parent at 0.0", "child at 0.0", "parent again at 0.0", "end at " + (0.1 + 0.2));
  }

  @Test
  void threadsAreReusedWithoutTheirInterruptsAndVirtualWhereTheyCanBe() {
    model.process(
        () -> {
          for (int i = 0; i < 50; i++) {
            model.process(
                () -> {
                  assertThat(Thread.currentThread().isInterrupted()).isFalse();
                  threads.add(Thread.currentThread());
                  Thread.currentThread().interrupt();
                });
            model.hold(1);
          }
        });
    model.run();
    assertThat(threads).hasSize(1).noneMatch(Thread::isAlive);
    assertThat(threads.toString().contains("VirtualThread"))
        .isEqualTo(Runtime.version().feature() >= 21);
  }

  private void startWaiters(int count) {
    Facility desk = model.facility("desk");
    for (int i = 0; i < count; i++) {
      model.process(
          () -> {
            threads.add(Thread.currentThread());
            try {
              desk.use(100);
            } catch (RuntimeException e) {
              model.note("caught");
            } finally {
              model.note("unwound");
              model.hold(1);
            }
          });
    }
  }

  @Test
  void theEndOfTheRunUnwindsEveryProcess() {
    startWaiters(200);
    Simulator.of(model).run(5);
    assertThat(model.notes).hasSize(200).containsOnly("unwound at 5.0");
    assertThat(threads).hasSize(200).noneMatch(Thread::isAlive);
  }

  @Test
  void anExceptionNamesModelProcessAndTimeAndLeavesNoThread() {
    RuntimeException failure = new ArithmeticException("oops");
    startWaiters(2);
    model.process(
        "clerk",
        () -> {
          threads.add(Thread.currentThread());
          model.hold(2);
          throw failure;
        });
    Coupled town = new Coupled();
    town.add("bank", model);
    assertThatThrownBy(() -> Simulator.of(town).run())
        .isInstanceOf(ModelException.class)
        .hasMessage("model bank at time 2.0: process clerk#3: java.lang.ArithmeticException: oops")
        .hasRootCause(failure);
    assertThat(threads).hasSize(3).noneMatch(Thread::isAlive);
  }

  @Test
  void aProcessThatSwallowsTheEndOfTheRunIsReportedInsteadOfHangingIt() {
    model.process(
        "stubborn",
        () -> {
          while (true) {
            try {
              model.hold(1);
            } catch (Throwable e) {
              model.note("swallowed");
            }
          }
        });
    assertThatThrownBy(() -> Simulator.of(model).run(3))
        .hasMessageContaining("process stubborn#1 goes on after the end of the run");
  }

  @Test
  void aZeroTimeLoopIsAnErrorButACrowdIsNot() {
    assertFault(
            m -> {
              m.mostZeroTimeSteps(50);
              m.process(
                  "spinner",
                  () -> {
                    while (true) {
                      m.hold(0);
                    }
                  });
            })
        .hasMessageContaining("process spinner#1 is caught in a zero-time loop");

    model.mostZeroTimeSteps(2);
    for (int i = 0; i < 100; i++) {
      model.process(() -> model.note("ran"));
    }
    model.run();
    assertThat(model.notes).hasSize(100);
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> model.hold(1))
        .hasMessageStartingWith("hold can be called only in a process");
    assertFault(m -> m.process(() -> m.hold(Double.NaN)))
        .hasMessageContaining("zero or more, not NaN");
    assertFault(m -> m.process(() -> m.holdAsPlainDevs(1)))
        .hasMessageContaining("use hold in a process");
  }
}
