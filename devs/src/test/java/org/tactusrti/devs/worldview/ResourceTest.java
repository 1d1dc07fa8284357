package org.tactusrti.devs.worldview;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.devs.worldview.Script.assertFault;

import java.util.List;
import org.junit.jupiter.api.Test;

class ResourceTest {
  private final Script model = new Script();

  private void customer(String name, double arrival, int priority, Facility facility, double work) {
    model.process(
        name,
        priority,
        () -> {
          model.hold(arrival);
          facility.use(work);
          model.note(name);
        });
  }

  @Test
  void aFacilityServesByPriorityThenArrivalAndNeverPreempts() {
    Facility desk = model.facility("desk");
    customer("first", 0, 0, desk, 10);
    customer("second", 1, 0, desk, 1);
    customer("third", 2, 0, desk, 1);
    customer("urgent", 3, 5, desk, 1);
    model.at(
        4,
        () -> {
          model.setPriority(model.priority() + 9);
          desk.use(1);
          model.note("promoted");
        });
    model.run();
    assertThat(model.notes)
        .containsExactly(
            "first at 10.0",
            "promoted at 11.0",
            "urgent at 12.0",
            "second at 13.0",
            "third at 14.0");
  }

  @Test
  void severalServersShareAQueueAndKeepStatistics() {
    Facility desk = model.facility("desk", 2);
    customer("a", 0, 0, desk, 2);
    customer("b", 0, 0, desk, 4);
    customer("c", 0, 0, desk, 6);
    model.at(1, () -> model.note(desk.busyServers() + "+" + desk.queueLength()));
    model.atFinish = () -> model.report(desk);
    assertThat(model.run().results())
        .containsOnly(
            entry("Script.desk.completions", 3.0),
            entry("Script.desk.throughput", 3 / 8.0),
            entry("Script.desk.utilization", 12 / 16.0),
            entry("Script.desk.mean_queue_length", 2 / 8.0),
            entry("Script.desk.mean_service_time", 4.0),
            entry("Script.desk.mean_response_time", 14 / 3.0));
    assertThat(model.notes).containsExactly("2+1 at 1.0", "a at 2.0", "b at 4.0", "c at 8.0");
  }

  @Test
  void aReleasedServerCannotBeSnatchedBack() {
    Facility desk = model.facility("desk");
    model.process(
        () -> {
          desk.use(2);
          desk.use(2);
          model.note("greedy");
        });
    customer("patient", 1, 0, desk, 1);
    model.run();
    assertThat(model.notes).containsExactly("patient at 3.0", "greedy at 5.0");
  }

  @Test
  void aTimedReserveGivesUpOrLeavesNoTimeoutBehind() {
    Facility desk = model.facility("desk");
    model.process(() -> desk.use(4));
    model.process(() -> model.note(desk.timedReserve(1)));
    model.process(
        () -> {
          model.note(desk.timedReserve(100));
          desk.release();
        });
    assertThat(model.run().time()).isEqualTo(4);
    assertThat(model.notes).containsExactly("false at 1.0", "true at 4.0");
    assertThat(desk.meanQueueLength()).isEqualTo(5 / 4.0);
  }

  @Test
  void aResetForgetsTheWarmUp() {
    Facility desk = model.facility("desk");
    Table table = model.table("t");
    model.process(
        () -> {
          desk.use(10);
          table.record(100);
          desk.reset();
          table.reset();
          desk.use(1);
          model.hold(3);
          table.record(1);
          table.record(3);
        });
    model.atFinish = () -> model.report(table);
    assertThat(model.run().results())
        .containsOnly(
            entry("Script.t.count", 2.0),
            entry("Script.t.mean", 2.0),
            entry("Script.t.variance", 2.0),
            entry("Script.t.min", 1.0),
            entry("Script.t.max", 3.0));
    assertThat(List.of(desk.utilization(), desk.throughput())).containsOnly(0.25);
  }

  @Test
  void aSmallRequestWaitsBehindALargeOneUntilThatGivesUp() {
    Storage memory = model.storage("memory", 10);
    model.process(() -> memory.allocate(6));
    model.at(1, () -> model.note("large " + memory.timedAllocate(8, 3)));
    model.at(
        2,
        () -> {
          memory.allocate(2);
          model.note("small");
        });
    model.at(
        3,
        () -> {
          model.setPriority(1);
          memory.allocate(1);
          model.note("urgent");
        });
    model.run();
    assertThat(model.notes).containsExactly("urgent at 3.0", "large false at 4.0", "small at 4.0");
    assertThat(memory.available()).isEqualTo(1);
  }

  @Test
  void oneDeallocationServesAllThatFit() {
    Storage memory = model.storage("memory", 4);
    model.process(() -> memory.allocate(4));
    for (String name : List.of("a", "b", "c")) {
      model.process(
          () -> {
            memory.allocate(2);
            model.note(name);
          });
    }
    model.at(2, () -> memory.deallocate(4));
    model.at(4, () -> model.note(memory.queueLength()));
    model.atFinish = () -> model.report(memory);
    assertThat(model.run().results())
        .containsOnly(
            entry("Script.memory.utilization", 1.0), entry("Script.memory.mean_queue_length", 2.0));
    assertThat(model.notes).containsExactly("a at 2.0", "b at 2.0", "1 at 4.0");
  }

  @Test
  void anEventWakesAllThatAwaitAndOneThatQueues() {
    ProcessEvent bell = model.event("bell");
    for (String name : List.of("a", "b")) {
      model.process(
          () -> {
            bell.await();
            model.note("awaiting " + name);
          });
      model.process(
          () -> {
            bell.queue();
            model.note("queued " + name);
          });
    }
    model.at(1, bell::set);
    model.at(2, bell::set);
    model.run();
    assertThat(model.notes)
        .containsExactly(
            "awaiting a at 1.0", "awaiting b at 1.0", "queued a at 1.0", "queued b at 2.0");
    assertThat(bell.isSet()).isFalse();
  }

  @Test
  void anEventStaysSetUntilTakenOrCleared() {
    ProcessEvent bell = model.event("bell");
    model.process(
        () -> {
          bell.set();
          model.note(bell.timedAwait(1));
          model.note(bell.timedAwait(1));
          bell.set();
          bell.clear();
          model.note(bell.timedQueue(1));
        });
    model.run();
    assertThat(model.notes).containsExactly("true at 0.0", "false at 1.0", "false at 2.0");
    assertThat(bell.queueLength()).isZero();
  }

  @Test
  void aMailboxKeepsOrderAndLosesNothingToOneThatGaveUp() {
    Mailbox<String> box = model.mailbox("box");
    model.process(() -> model.note(box.timedReceive(1)));
    model.process(
        () -> {
          model.note(box.receive());
          model.note(box.receive());
        });
    model.at(2, () -> List.of("x", "y", "z").forEach(box::send));
    model.run();
    assertThat(model.notes).containsExactly("Optional.empty at 1.0", "x at 2.0", "y at 2.0");
    assertThat(box.size()).isEqualTo(1);
  }

  @Test
  void misuseIsNamed() {
    assertFault(m -> m.process("p", m.facility("cpu")::release))
        .hasMessageEndingWith(
            "process p#1: it cannot release facility cpu, which it does not hold");
    assertFault(m -> m.process("p", m.facility("cpu")::reserve))
        .hasMessageContaining("process p#1 ended while it held facility cpu");
    assertFault(
            m ->
                m.process(
                    () -> {
                      Facility cpu = m.facility("cpu");
                      cpu.reserve();
                      cpu.reserve();
                    }))
        .hasMessageContaining("already holds facility cpu");
    assertFault(m -> m.process(() -> m.storage("ram", 4).allocate(5)))
        .hasMessageContaining("cannot allocate 5 units of storage ram, which has 4");
    assertFault(m -> m.process(() -> m.storage("ram", 4).deallocate(1)))
        .hasMessageContaining("which has 0 allocated");
    assertFault(m -> m.process(() -> m.event("e").timedAwait(-1))).hasMessageContaining("not -1.0");
    assertFault(m -> m.process(model.facility("theirs")::reserve))
        .hasMessageContaining("only in a process of this model");
    assertThatThrownBy(() -> model.facility("cpu", 0)).hasMessageContaining("at least one server");
    assertThatThrownBy(() -> model.storage("ram", 0)).hasMessageContaining("at least one unit");
  }
}
