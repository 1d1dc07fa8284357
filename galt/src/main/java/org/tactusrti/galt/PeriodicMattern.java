package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * Mattern's algorithm in periodic rounds, as Hong, Ahn and Kim describe it for IEEE 1516 (2008,
 * section 4.4). The numbers in {@link PeriodicMember} and {@link PeriodicCoordinator} are their
 * steps.
 *
 * <p>Messages sent before a member's last cut are white, and those after it red. A round sets the
 * GALT flag when no white message is in transit; only then does the next round make a new cut, so
 * steady traffic cannot keep the flag down. A member that is not constrained neither holds up a
 * round nor keeps the flag down, though messages on direct links are counted for it.
 */
public final class PeriodicMattern implements GaltAlgorithm {
  private static final Pattern PERIOD = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,3})?)(?:ms)?");

  private final Duration period;

  public PeriodicMattern() {
    this(Duration.ofMillis(2));
  }

  private PeriodicMattern(Duration period) {
    this.period = period;
  }

  @Override
  public String name() {
    return "mattern-periodic";
  }

  @Override
  public GaltAlgorithm with(String option, String value) {
    if (!option.equals("period")) {
      throw new IllegalArgumentException("its only option is period");
    }
    Matcher millis = PERIOD.matcher(value);
    long micros = millis.matches() ? Math.round(Double.parseDouble(millis.group(1)) * 1000) : 0;
    if (micros == 0) {
      throw new IllegalArgumentException(
          "the period is a positive number of milliseconds, such as 5 or 0.5ms");
    }
    return new PeriodicMattern(Duration.ofNanos(micros * 1000));
  }

  @Override
  public boolean allowsDirectLinks() {
    return true;
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return new PeriodicMember<>(host);
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return new PeriodicCoordinator<>(host, period);
  }
}
