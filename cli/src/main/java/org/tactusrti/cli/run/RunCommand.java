package org.tactusrti.cli.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.cli.command.LinksOption;
import org.tactusrti.cli.command.OutputFile;
import org.tactusrti.cli.command.ProgressLine;
import org.tactusrti.cli.command.Subcommand;
import org.tactusrti.cli.command.Terminal;
import org.tactusrti.cli.local.LocalFederation;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.partition.Hipart;
import org.tactusrti.devs.statistics.Replications;
import org.tactusrti.devs.trace.TraceFile;
import org.tactusrti.devsfederate.DevsFederate;
import org.tactusrti.devsfederate.Eos;
import org.tactusrti.devsfederate.Plan;
import org.tactusrti.devsfederate.Rollbacks;
import org.tactusrti.devsfederate.RunFailed;
import org.tactusrti.devsfederate.Synchronizer;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.wire.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "run",
    description = "Run your own DEVS model, in one process or placed on federates.",
    footerHeading = Subcommand.EXAMPLES,
    footer = {
      "  tactus run org.example.Bank -cp classes --until 480 --trace bank.csv",
      "  tactus run org.example.Bank -cp classes --set tellers=3 --replications 30",
      "  tactus run org.example.Bank -cp classes --placement bank.placement",
      "  tactus run org.example.Bank -cp classes --federates 4 --optimistic"
    },
    sortOptions = false)
public final class RunCommand implements Subcommand {

  /** One of the ways to get a scenario's trace and outcome. */
  private interface Mode {
    Outcome run(Consumer<Event> trace, DoubleConsumer progress)
        throws IOException, InterruptedException, RunFailed;
  }

  @Mixin ModelOptions model = new ModelOptions();

  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Write the trace, as .csv or .jsonl.")
  @Nullable Path trace;

  @Option(names = "--no-trace", description = "Do without the trace's hash, which is faster.")
  boolean untraced;

  @Option(
      names = "--replications",
      paramLabel = "N",
      description = "Make so many sequential runs, and give confidence intervals.")
  @Nullable Integer replications;

  @Option(
      names = "--placement",
      paramLabel = "FILE",
      description = "Run federated, as this file places the models.")
  @Nullable Path placementFile;

  @Option(
      names = "--federates",
      paramLabel = "N",
      description = "Run federated, on at most so many federates, placed by HIPART.")
  @Nullable Integer federates;

  @Mixin CutOptions cutting = new CutOptions();

  @Mixin TimeWarpOptions optimism = new TimeWarpOptions();

  @Mixin GaltOption galt = new GaltOption();

  @Mixin LinksOption links = new LinksOption();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "How long to wait for every federate to join. Default: "
              + FederatedRun.DEFAULT_TIMEOUT_SECONDS
              + ".")
  @Nullable Integer timeout;

  @Option(
      names = "--federate",
      paramLabel = "NAME",
      description = "Run only this federate of the placement, or Synchronizer, or EOS.")
  @Nullable String federate;

  @Option(
      names = "--rti",
      paramLabel = "SETTINGS",
      description =
          "The daemon for --federate: HOST:PORT, or any local settings designator. Default: as for a federate.")
  @Nullable String rti;

  @Option(
      names = "--federation",
      paramLabel = "NAME",
      description = "The federation for --federate, to keep runs on one daemon apart.")
  @Nullable String federation;

  @Override
  public void run(Terminal terminal)
      throws IOException, InterruptedException, RunFailed, WrongUsage {
    Scenario scenario = model.scenario(!untraced);
    checkOptions();
    OutputFile.requireWritable(trace);
    RunReport report = new RunReport(terminal, scenario);
    TraceRecorder recording = new TraceRecorder();
    if (replications != null) {
      Replications runs;
      try (ProgressLine progress = terminal.progress("replications", replications)) {
        runs = scenario.replicate(replications, progress);
      }
      report.print(runs, recording.summary(false, 1));
    } else if (federates != null) {
      runCut(federates, recording, report);
    } else if (placementFile == null) {
      report.print(follow(scenario::run, recording, terminal), recording.summary(!untraced, 1));
    } else {
      Placement placement = read(placementFile);
      FederatedRun run = federated(scenario, placement);
      if (federate == null) {
        runLocally(run, recording, report, Map.of());
      } else {
        requireAmong(placement, federate);
        try {
          runOne(federate, run.plan(), recording, report);
        } catch (RunFailed e) {
          if (e.getCause() instanceof InvalidLocalSettingsDesignator malformed) {
            throw new WrongUsage(String.valueOf(malformed.getMessage()));
          }
          throw e;
        }
      }
    }
  }

  private FederatedRun federated(Scenario scenario, Placement placement) throws WrongUsage {
    int seconds = requireNonNullElse(timeout, FederatedRun.DEFAULT_TIMEOUT_SECONDS);
    return new FederatedRun(
        scenario, placement, optimism.on(placement), Duration.ofSeconds(seconds));
  }

  private void runCut(int most, TraceRecorder recording, RunReport report)
      throws IOException, InterruptedException, RunFailed, WrongUsage {
    Hipart hipart = cutting.hipart();
    AutoPlacement found = AutoPlacement.of(cutting.source().costs(report.scenario()), hipart, most);
    PartitionReport cut = new PartitionReport(found, most);
    cut.verdict().forEach(report.terminal()::note);
    runLocally(federated(report.scenario(), found.placement()), recording, report, cut.summary());
  }

  private void runLocally(
      FederatedRun run, TraceRecorder recording, RunReport report, Object moreKeys)
      throws IOException, InterruptedException, RunFailed, WrongUsage {
    LocalFederation local;
    try {
      local = LocalFederation.forLongRun(galt.choice(), links.mode());
    } catch (IllegalArgumentException wrongOption) {
      throw new WrongUsage(String.valueOf(wrongOption.getMessage()));
    }
    Outcome outcome;
    try (local) {
      Mode federated = (events, progress) -> run.runIn(local, events, progress);
      outcome = follow(federated, recording, report.terminal());
    }
    report.print(
        outcome, recording.summary(!untraced, local.processes()), run.rollbacks(), moreKeys);
  }

  private void runOne(String name, Plan common, TraceRecorder recording, RunReport report)
      throws IOException, InterruptedException, RunFailed, WrongUsage {
    Plan connected = rti == null ? common : common.rti(rti);
    Plan plan = federation == null ? connected : connected.federation(federation);
    Terminal terminal = report.terminal();
    if (name.equals(Eos.NAME)) {
      AtomicReference<Rollbacks> undone = new AtomicReference<>(Rollbacks.NONE);
      Outcome outcome =
          follow(
              (events, progress) -> Eos.run(plan, events, progress, undone::set),
              recording,
              terminal);
      report.print(
          outcome, recording.summary(!untraced, 1), requireNonNull(undone.get()), Map.of());
      return;
    } else if (name.equals(Synchronizer.NAME)) {
      Synchronizer.run(plan, missing -> terminal.note("waiting for " + String.join(", ", missing)));
    } else {
      try {
        DevsFederate.run(plan, name);
      } catch (LinkageError | OutOfMemoryError e) {
        throw report.scenario().failure(e);
      }
    }
    report.printDone(name, recording.summary(false, 1));
  }

  private Outcome follow(Mode mode, TraceRecorder recording, Terminal terminal)
      throws IOException, InterruptedException, RunFailed, WrongUsage {
    try (TraceFile file = trace == null ? null : open(trace);
        ProgressLine progress = terminal.progress("time", model.until)) {
      return mode.run(file == null ? recording : recording.andThen(file), progress);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private void checkOptions() throws WrongUsage {
    optimism.check(federates != null || placementFile != null);
    if (federates != null) {
      WrongUsage.requireAtLeast(1, "--federates", federates);
      refuse(placementFile, "give --federates or --placement, not both");
      refuse(replications, "--replications are sequential; leave out --federates");
    } else if (cutting.anyGiven()) {
      throw new WrongUsage(
          "--alpha, --costs, --profile, --timed and --message-cost need --federates");
    }
    if (replications != null) {
      WrongUsage.requireAtLeast(2, "--replications", replications);
      refuse(placementFile, "--replications are sequential; leave out --placement");
      refuse(trace, "--replications have no trace; run one alone, with its --seed");
    }
    if (timeout != null) {
      WrongUsage.requireAtLeast(1, "--timeout", timeout);
    }
    if (untraced) {
      refuse(trace, "give --trace or --no-trace, not both");
    }
    if (placementFile == null) {
      refuse(federate, "--federate needs --placement");
    }
    if (placementFile == null && federates == null) {
      refuse(galt.given, "--galt needs --placement or --federates");
      refuse(links.given, "--links needs --placement or --federates");
      refuse(timeout, "--timeout needs --placement or --federates; --until ends a run");
    }
    if (federate == null) {
      refuse(rti, "--rti needs --federate");
      refuse(federation, "--federation needs --federate");
    } else {
      refuse(galt.given, "with --federate, give --galt to the daemon instead");
      refuse(links.given, "with --federate, give --links to the daemon instead");
    }
    galt.check();
  }

  private static void refuse(@Nullable Object option, String why) throws WrongUsage {
    if (option != null) {
      throw new WrongUsage(why);
    }
  }

  private static void requireAmong(Placement placement, String name) throws WrongUsage {
    List<String> names = new ArrayList<>(placement.federates());
    names.addAll(List.of(Synchronizer.NAME, Eos.NAME));
    if (!names.contains(name)) {
      throw new WrongUsage(
          "no federate named " + Text.quote(name) + "; this run has " + String.join(", ", names));
    }
  }

  private static Placement read(Path file) throws IOException {
    try {
      return Placement.read(file);
    } catch (IllegalArgumentException malformed) {
      throw new IOException(malformed.getMessage(), malformed);
    }
  }

  private static TraceFile open(Path file) throws IOException, WrongUsage {
    try {
      return TraceFile.open(file);
    } catch (IllegalArgumentException unknownFormat) {
      throw new WrongUsage(String.valueOf(unknownFormat.getMessage()));
    }
  }
}
