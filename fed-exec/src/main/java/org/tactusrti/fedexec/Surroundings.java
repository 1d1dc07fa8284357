package org.tactusrti.fedexec;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.tactusrti.fedexec.save.SaveStore;
import org.tactusrti.wire.MemoryBudget;

/**
 * What a FedExec is given of the world outside.
 *
 * @param plugins where to look for the time type and the GALT algorithm
 * @param timer runs a task after a delay, on the thread that makes all other calls
 * @param memory what the FedExec may use, together with the others in its process
 * @param log takes a line for each arrival, departure, save and restore
 */
public record Surroundings(
    ClassLoader plugins,
    BiConsumer<Duration, Runnable> timer,
    SaveStore saves,
    MemoryBudget memory,
    Consumer<String> log) {}
