package org.tactusrti.cli.command;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;

/**
 * A progress bar that appears only if the work lasts, and only on a terminal, and leaves no mark.
 */
public final class ProgressLine implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 79;
  private static final long QUIET_MILLIS = 1000;
  private static final int REDRAW_MILLIS = 200;

  private final PrintWriter err;
  private final String unit;
  private final double total;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile double reached;
  private boolean drawn;

  /** The total is infinite if it is not known. */
  ProgressLine(PrintWriter err, String unit, double total) {
    this.err = err;
    this.unit = unit;
    this.total = total;
    Thread painter = new Thread(this::paint, "tactus-progress");
    painter.setDaemon(true);
    painter.start();
  }

  @Override
  public void accept(double amount) {
    reached = Math.min(amount, total);
  }

  private void paint() {
    try {
      if (!ended.await(QUIET_MILLIS, TimeUnit.MILLISECONDS) && standardErrorIsATerminal()) {
        try (ProgressBar bar = bar()) {
          do {
            bar.stepTo(steps(reached));
          } while (!ended.await(REDRAW_MILLIS, TimeUnit.MILLISECONDS));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private ProgressBar bar() {
    return ProgressBar.builder()
        .setTaskName(inPercent() ? unit + ", in hundredths" : unit)
        .setInitialMax(Double.isFinite(total) ? steps(total) : -1)
        .startsFrom(steps(reached), Duration.ofMillis(QUIET_MILLIS))
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(REDRAW_MILLIS)
        .continuousUpdate()
        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
        .build();
  }

  /** The bar counts in whole numbers, which would not do for a run that ends at time 0.5. */
  private boolean inPercent() {
    return total < 2 || (Double.isFinite(total) && total > Long.MAX_VALUE);
  }

  private long steps(double amount) {
    return (long) (inPercent() ? 100 * amount / total : amount);
  }

  /** {@link System#console} speaks only for standard input and output. */
  private static boolean standardErrorIsATerminal() throws InterruptedException {
    try {
      ProcessBuilder test = new ProcessBuilder("test", "-t", "2");
      return test.redirectError(ProcessBuilder.Redirect.INHERIT).start().waitFor() == 0;
    } catch (IOException notPosix) {
      return false;
    }
  }

  private synchronized void draw(String line) {
    if (ended.getCount() > 0) {
      drawn = true;
      // The cursor goes back to the start, so that a note or a warning overwrites the bar.
      err.print(line + "\r");
      err.flush();
    }
  }

  @Override
  public synchronized void close() {
    if (drawn) {
      draw(" ".repeat(WIDTH));
    }
    ended.countDown();
  }
}
