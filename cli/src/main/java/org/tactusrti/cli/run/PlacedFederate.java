package org.tactusrti.cli.run;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.tactusrti.devsfederate.DevsFederate;
import org.tactusrti.devsfederate.RunFailed;
import org.tactusrti.devsfederate.placement.Placement;
import org.tactusrti.wire.Text;

/** One federate of a local run: what its process is told, and that process's main class. */
public record PlacedFederate(
    String name,
    Scenario scenario,
    String placementFile,
    TimeWarpSettings optimism,
    long timeoutMillis) {
  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  /**
   * The arguments of its process: a file that holds this record, and the name for whoever lists
   * processes. The record itself would not survive a Windows command line, which drops quotes.
   */
  List<String> arguments() throws IOException {
    return List.of(
        FederatedRun.temporaryFile(".json", JSON.toJson(this)).toString(), Text.quote(name));
  }

  public static void main(String[] args) throws IOException, RunFailed {
    // What the model prints is for the user, and not a report to the process that started this.
    System.setOut(System.err);
    Path file = Path.of(args[0]);
    PlacedFederate part = JSON.fromJson(Files.readString(file), PlacedFederate.class);
    Files.deleteIfExists(file);
    part.run();
  }

  private void run() throws IOException, RunFailed {
    Placement placement = Placement.read(Path.of(placementFile));
    FederatedRun run =
        new FederatedRun(scenario, placement, optimism, Duration.ofMillis(timeoutMillis));
    DevsFederate.run(run.plan().rti(requireNonNull(System.getenv("TACTUS_RTI"))), name);
  }
}
