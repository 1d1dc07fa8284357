package org.tactusrti.fedexec.state;

import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.time.TimeType;
import org.tactusrti.time.galt.GaltAlgorithm;

/**
 * What is settled when a federation is created, and outlasts any restore.
 *
 * @param timer runs a task after a delay
 */
public record FederationConfig(
    String name,
    Fdd fdd,
    TimeType<?> timeType,
    GaltAlgorithm algorithm,
    FederationMemory memory,
    BiConsumer<Duration, Runnable> timer,
    Consumer<String> log) {
  public String timeTypeName() {
    return timeType.factory().getName();
  }

  public void log(String line) {
    log.accept(line);
  }
}
