package org.tactusrti.cli.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.tactusrti.devsfederate.RunFailed;
import org.tactusrti.wire.Text;

/**
 * The main class of a federate's process. It runs the federate's own, and ends the process when
 * standard input closes, which happens however the parent command ends.
 */
public final class FederateMain {
  /** Starts the line on standard output that gives the reason for a failure. */
  static final String FAILED = "failed\t";

  /**
   * The same for a reason that concerns the whole run, and that itself names the federate at fault.
   */
  static final String RUN_FAILED = "run failed\t";

  /** How long shutdown hooks may take. */
  static final Duration GRACE = Duration.ofSeconds(2);

  private FederateMain() {}

  /** The arguments are a main class and its arguments. */
  public static void main(String[] args) throws ReflectiveOperationException {
    PrintStream reports = new PrintStream(System.out, true, UTF_8);
    System.setOut(reports);
    Thread watch = new Thread(FederateMain::exitAtEndOfInput, "tactus-parent-watch");
    watch.setDaemon(true);
    watch.start();
    try {
      Object arguments = Arrays.copyOfRange(args, 1, args.length);
      Class.forName(args[0]).getMethod("main", String[].class).invoke(null, arguments);
    } catch (InvocationTargetException e) {
      Throwable fault = requireNonNullElse(e.getCause(), e);
      reports.println(
          fault instanceof RunFailed
              ? RUN_FAILED + Text.oneLine(String.valueOf(fault.getMessage()))
              : FAILED + Text.oneLine(fault.toString()));
      System.exit(1);
    }
    // A user's model may have left threads of its own.
    System.exit(0);
  }

  private static void exitAtEndOfInput() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // A broken pipe says the same as a closed one.
    }
    CompletableFuture.delayedExecutor(GRACE.toMillis(), TimeUnit.MILLISECONDS)
        .execute(() -> Runtime.getRuntime().halt(1));
    System.exit(1);
  }
}
