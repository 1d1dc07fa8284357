package org.tactusrti.cli.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.tactusrti.cli.local.FederateMain;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.realtime.Lines;
import org.tactusrti.devs.realtime.RealTimeRun;
import org.tactusrti.devs.realtime.Report;
import org.tactusrti.devs.realtime.Schedulability;
import org.tactusrti.devs.realtime.Verdict;
import org.tactusrti.devs.trace.TraceDigest;
import org.tactusrti.examples.e04realtime.Controller;
import org.tactusrti.examples.e04realtime.Tank;
import org.tactusrti.rtiexec.JavaCommand;

/** Runs the controller in this process, and its tank in another. */
final class RealTimeDemo {
  private static final double MARGIN_SECONDS = 0.001;
  private static final double DRAWN_SECONDS = 0.2;

  /** The keys of the JSON object. {@code seconds} is how long the model ran. */
  record Results(
      String traceSha256,
      long events,
      long missed,
      double latenessP50Ms,
      double latenessP99Ms,
      double driftMs,
      long cycles,
      double level,
      String analysis,
      Map<String, Long> notices,
      int processes,
      double seconds) {}

  /** A run that has ended, perhaps early. */
  record Ended(Results results, List<String> account, String timeline) {}

  private RealTimeDemo() {}

  /**
   * Gives {@code reader} the result, at Ctrl-C too.
   *
   * @return false if the tank went before the end
   */
  static boolean run(double seconds, Consumer<Ended> reader) throws IOException {
    Controller controller = new Controller();
    Verdict verdict = Schedulability.of(controller).margin(MARGIN_SECONDS).analyse();
    TraceDigest digest = new TraceDigest();
    RealTimeRun run =
        RealTimeRun.of(controller).trace(digest).countingMisses().timeline(DRAWN_SECONDS).build();
    AtomicBoolean lost = new AtomicBoolean();
    Process tank = startTank();
    try (Lines lines =
        Lines.connect(run, InetAddress.getLoopbackAddress().getHostAddress(), port(tank))) {
      controller
          .speakTo(lines)
          .whenGone(
              () -> {
                lost.set(true);
                run.stop();
              })
          .start();
      run.run(
          seconds,
          report -> {
            if (report.outcome() != null) {
              reader.accept(ended(report, report.outcome(), verdict, digest.sha256()));
            }
          });
      return !lost.get();
    } finally {
      tank.destroyForcibly().onExit().join();
    }
  }

  private static Process startTank() throws IOException {
    List<String> command = JavaCommand.start();
    command.addAll(
        List.of(
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            FederateMain.class.getName(),
            Tank.class.getName()));
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static int port(Process tank) throws IOException {
    BufferedReader out = tank.inputReader(UTF_8);
    for (String line; (line = out.readLine()) != null; ) {
      if (line.matches("port [0-9]+")) {
        return Integer.parseInt(line.substring("port ".length()));
      }
    }
    throw new IOException("the tank's process did not start");
  }

  private static Ended ended(Report report, Outcome outcome, Verdict verdict, String digest) {
    Results results =
        new Results(
            digest,
            report.transitions(),
            report.missed(),
            report.lateness().percentile(50) * 1e3,
            report.lateness().percentile(99) * 1e3,
            outcome.result("sampler.drift") * 1e3,
            (long) outcome.result("sampler.cycles"),
            outcome.result("law.level"),
            verdict.toString(),
            report.notices(),
            2,
            outcome.time());
    List<String> account = new ArrayList<>();
    account.add(
        "A controller on a 10 ms cycle holds a tank, which lives in another process, at 1 m.");
    account.add("The analysis, with a margin of 1 ms, said: " + verdict + ".");
    account.add("");
    account.addAll(report.lines());
    account.add("");
    account.add(
        String.format(
            Locale.ROOT,
            "After %,d cycles in %.2f s the level is %.4f m, and the cycle has drifted by %.3f ms.",
            results.cycles(),
            results.seconds(),
            results.level(),
            results.driftMs()));
    return new Ended(results, account, report.timeline().svg());
  }
}
