package org.tactusrti.federationtests.api;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.federationtests.api.JsonCommand.onShop;
import static org.tactusrti.federationtests.api.JsonCommand.run;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.tactusrti.federationtests.fixture.Conditions;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;
import org.tactusrti.federationtests.fixture.Jvm;

/**
 * What a script may rely on, found by running the command: commands, options, JSON keys, the
 * monitor's routes and its metrics, one to a line. It leaves out the keys of benchmarks, and of the
 * demos that take long.
 */
final class CommandSurface {
  private static final String COMPLETED_COMMAND =
      "function _picocli_(\\w+)\\(\\)(?s:.*?)commands=\"(.*)\"\\s+local flag_opts=\"(.*)\"\\s+local arg_opts=\"(.*)\"";

  private final Set<String> lines = new TreeSet<>();

  private CommandSurface() {}

  static List<String> read() throws Exception {
    CommandSurface surface = new CommandSurface();
    surface.addOptions();
    surface.addModelCommands();
    surface.addDaemon();
    return List.copyOf(surface.lines);
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  /** The completion script names every command and option. */
  private void addOptions() throws Exception {
    JsonObject completion = run(0, "completion");
    addKeys("completion", completion);
    for (MatchResult command : find(COMPLETED_COMMAND, completion.get("script").getAsString())) {
      List<String> kinds = List.of("command", "flag", "option");
      for (int i = 0; i < kinds.size(); i++) {
        for (MatchResult name : find("[\\w-]+", command.group(i + 2))) {
          lines.add(kinds.get(i) + " " + command.group(1).replace('_', ' ') + ": " + name.group());
        }
      }
    }
  }

  private void addModelCommands() throws Exception {
    addKeys("--version", run(0, "--version"));
    addKeys("--help", run(0, "--help"));
    addKeys("wrong usage", run(2, "run"));
    addKeys("fom check", run(0, "fom", "check", Path.of(Federate.FOM.toURI()).toString()));
    addKeys("run", onShop("run"));
    addKeys("run --replications", onShop("run", "--replications=2"));
    addKeys("partition", onShop("partition", "--federates=2"));
    addKeys("demo buf-proc", run(0, "demo", "buf-proc", "--mode=sequential", "--jobs=100"));
  }

  private void addDaemon() throws Exception {
    try (Jvm daemon =
        JsonCommand.start("rti-exec", "--listen=localhost:0", "--monitor=0", "--single-process")) {
      JsonObject started = JsonCommand.result(daemon);
      addKeys("rti-exec", started);
      String address = started.get("listening").getAsString();
      try (Federate ahead = new Federate(address, HLA_EVOKED).join("ahead");
          Federate behind = new Federate(address, HLA_EVOKED).join("behind")) {
        holdBack(ahead, behind);
        addRoutes(URI.create(started.get("monitor").getAsString()));
        addKeys("ping", run(0, "ping", "--rti", address));
        whenAllAnswer(
            () -> {
              JsonObject status = run(0, "status", "--rti", address);
              addKeys("status", status);
              return status.toString();
            });
        addKeys("resign", run(0, "resign", Federate.RANGE, "behind", "--rti", address));
        addKeys("destroy", run(0, "destroy", Federate.RANGE, "--force", "--rti", address));
      }
    }
  }

  /** Gives the federation an object, an open point and a pending advance to report. */
  private static void holdBack(Federate ahead, Federate behind) throws Exception {
    behind.regulating(1).publish("Target", List.of("Position")).register("Target", "drone");
    ahead.regulating(1).constrained().subscribe("Target", List.of("Position"));
    ahead.next(Heard.Discovered.class);
    ahead.rti.registerFederationSynchronizationPoint("go", null);
    ahead.next(Heard.Announced.class);
    ahead.rti.timeAdvanceRequest(ahead.time(10));
  }

  private void addRoutes(URI monitor) {
    HttpClient client = HttpClient.newHttpClient();
    for (String route :
        List.of(
            "/",
            "/health",
            "/metrics",
            "/api/status",
            "/api/fom?federation=range&class=HLAobjectRoot.Target")) {
      whenAllAnswer(
          () ->
              addRoute(
                  route,
                  client.send(
                      HttpRequest.newBuilder(monitor.resolve(route)).build(),
                      HttpResponse.BodyHandlers.ofString())));
    }
  }

  private String addRoute(String route, HttpResponse<String> response) {
    lines.add("route " + route + ": " + response.statusCode());
    if (route.equals("/metrics")) {
      find("(?m)^tactus_\\S+", response.body())
          .forEach(sample -> lines.add("metric " + sample.group().replaceAll("=\"[^\"]*\"", "")));
    } else if (!route.equals("/")) {
      addKeys(route.replaceFirst("\\?.*", ""), JsonParser.parseString(response.body()));
    }
    return response.body();
  }

  /** On a busy machine a federate may miss an inquiry, and the report then lacks its figures. */
  private static void whenAllAnswer(Callable<String> report) {
    Conditions.eventually(
        () -> assertThat(report.call()).doesNotContainPattern("answering(\":false|\\{.*} 0)"));
  }

  private void addKeys(String source, JsonElement result) {
    addKeys("key " + source + ": ", "", result);
  }

  private void addKeys(String heading, String path, JsonElement value) {
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, member) -> {
                String inner = path.isEmpty() ? key : path + "." + key;
                lines.add(heading + inner);
                addKeys(heading, inner, member);
              });
    } else if (value.isJsonArray()) {
      value.getAsJsonArray().forEach(element -> addKeys(heading, path + "[]", element));
    }
  }
}
