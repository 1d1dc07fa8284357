package org.tactusrti.cli.demo;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.OutputFile;
import org.tactusrti.cli.command.ProgressLine;
import org.tactusrti.cli.command.Subcommand.WrongUsage;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.demo.DemoCommand.Mode;
import org.tactusrti.cli.local.LocalFederation;
import org.tactusrti.cli.plot.Plot;
import org.tactusrti.cli.run.AutoPlacement;
import org.tactusrti.cli.run.FederatedRun;
import org.tactusrti.cli.run.ModelClass;
import org.tactusrti.cli.run.Scenario;
import org.tactusrti.cli.run.TimeWarpSettings;
import org.tactusrti.cli.run.TraceRecorder;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devsfederate.Rollbacks;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.examples.e02bufproc.BufProc;
import org.tactusrti.examples.e03robot.Robot;
import org.tactusrti.examples.e05chcs.Chcs;

/** Runs the demos that are DEVS models, as {@code tactus run} would, and prints their results. */
final class ModelDemos {
  /** A sequential run has no GALT algorithm. */
  record Conditions(String demo, Mode mode, long seed, @Nullable String galt) {}

  private record Ended(
      Outcome outcome, Rollbacks rollbacks, Conditions conditions, TraceRecorder.Summary summary) {
    void print(
        Terminal terminal, List<String> account, Object results, Map<String, Object> settings) {
      List<String> lines = new ArrayList<>(account);
      lines.add("");
      lines.add(
          summary.took()
              + " (seed "
              + conditions.seed()
              + (conditions.galt() == null ? "" : ", GALT by " + conditions.galt())
              + ").");
      lines.add("Trace SHA-256: " + summary.traceSha256());
      terminal.result(lines, conditions, summary, results, settings);
    }
  }

  private ModelDemos() {}

  static void bufProc(DemoCommand options, Terminal terminal)
      throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--jobs", options.jobs);
    BufProcDemo demo = new BufProcDemo();
    Ended run =
        run(
            options,
            scenario(options, BufProc.class, Map.of("jobs", "" + options.jobs)),
            BufProcDemo.PLACEMENT,
            demo,
            terminal.progress("time", BufProcDemo.expectedEnd(options.jobs)));
    BufProcDemo.Results results = BufProcDemo.Results.of(run.outcome());
    if (options.plot != null) {
      OutputFile.write(options.plot, Plot.png(List.of(demo.panel(results))));
    }
    run.print(terminal, demo.account(results, options.mode == Mode.federated), results, Map.of());
  }

  static void robot(DemoCommand options, Terminal terminal)
      throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requirePositive("--window", options.window);
    Path picture = requireNonNullElse(options.plot, Path.of("robot.png"));
    OutputFile.requireWritable(picture);
    RobotDemo demo = new RobotDemo();
    Ended run =
        run(
            options,
            scenario(
                options,
                Robot.class,
                Map.of("engine", "" + options.engine, "window", "" + options.window)),
            RobotDemo.PLACEMENT,
            demo,
            terminal.progress("time", RobotDemo.EXPECTED_END));
    RobotDemo.Results results = RobotDemo.Results.of(run.outcome());
    OutputFile.write(picture, Plot.png(List.of(demo.panel())));
    List<String> lines =
        new ArrayList<>(demo.account(results, options.engine, options.mode == Mode.federated));
    lines.add("The path is drawn in " + picture + ".");
    run.print(
        terminal,
        lines,
        results,
        Map.of("engine", options.engine, "window", options.window, "plot", "" + picture));
  }

  static void chcs(DemoCommand options, Terminal terminal)
      throws IOException, InterruptedException, WrongUsage {
    WrongUsage.requireAtLeast(1, "--federates", options.federates);
    WrongUsage.requireWithin(0, 1, "--referral", options.referral);
    Scenario scenario = scenario(options, Chcs.class, Map.of("referral", "" + options.referral));
    AutoPlacement cut = AutoPlacement.of(scenario, options.federates);
    Ended run =
        run(
            options,
            scenario,
            cut.placement(),
            event -> {},
            terminal.progress("time", new Chcs.Parameters().hours()));
    ChcsDemo results = ChcsDemo.of(run.outcome(), cut, run.rollbacks());
    run.print(
        terminal,
        results.account(options.referral, options.mode == Mode.optimistic),
        results,
        Map.of("referral", options.referral));
  }

  private static Scenario scenario(
      DemoCommand options, Class<?> model, Map<String, String> parameters) {
    return new Scenario(
        new ModelClass(model.getName(), List.of(), parameters),
        options.seed.value,
        Double.POSITIVE_INFINITY,
        true);
  }

  private static Ended run(
      DemoCommand options,
      Scenario scenario,
      Placement placement,
      Consumer<Event> follower,
      ProgressLine progress)
      throws IOException, InterruptedException, WrongUsage {
    boolean alone = options.mode == Mode.sequential;
    Conditions conditions =
        new Conditions(
            options.name, options.mode, options.seed.value, alone ? null : options.galt.choice());
    TraceRecorder recording = new TraceRecorder();
    Consumer<Event> trace = recording.andThen(follower);
    try (progress) {
      if (alone) {
        return new Ended(
            scenario.run(trace, progress), Rollbacks.NONE, conditions, recording.summary(true, 1));
      }
      FederatedRun run =
          new FederatedRun(
              scenario,
              placement,
              options.mode == Mode.optimistic
                  ? TimeWarpSettings.all(placement)
                  : TimeWarpSettings.NONE,
              Duration.ofSeconds(FederatedRun.DEFAULT_TIMEOUT_SECONDS));
      LocalFederation federation = options.startDaemon();
      Outcome outcome;
      try (federation) {
        outcome = run.runIn(federation, trace, progress);
      }
      return new Ended(
          outcome, run.rollbacks(), conditions, recording.summary(true, federation.processes()));
    }
  }
}
