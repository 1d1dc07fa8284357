package org.tactusrti.fedexec;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.save.SaveStore;
import org.tactusrti.wire.MemoryBudget;

/**
 * What a {@link FedExec} is given of its process.
 *
 * @param plugins where to look for the time type and the GALT algorithm
 * @param timer runs a task after a delay, on the thread that makes all other calls
 * @param memory what the FedExec may use, together with the others in its process
 * @param log takes a line for each arrival, departure, save and restore
 * @param journal takes each input before the core does, with the answers of {@code saves}; null if
 *     nothing is to
 */
public record FedExecEnvironment(
    ClassLoader plugins,
    BiConsumer<Duration, Runnable> timer,
    SaveStore saves,
    MemoryBudget memory,
    Consumer<String> log,
    @Nullable Consumer<FedExecInput> journal) {
  public FedExecEnvironment(
      ClassLoader plugins,
      BiConsumer<Duration, Runnable> timer,
      SaveStore saves,
      MemoryBudget memory,
      Consumer<String> log) {
    this(plugins, timer, saves, memory, log, null);
  }
}
