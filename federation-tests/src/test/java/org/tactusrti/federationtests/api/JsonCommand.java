package org.tactusrti.federationtests.api;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tactusrti.federationtests.fixture.Checkout;
import org.tactusrti.federationtests.fixture.Jvm;

/** Runs the {@code tactus} command with {@code --json}, in a process of its own. */
final class JsonCommand {
  private JsonCommand() {}

  static Jvm start(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("-jar", Checkout.commandJar().toString()));
    command.addAll(List.of(arguments));
    command.add("--json");
    return Jvm.start(Map.of(), command);
  }

  /** The next object that a command prints. */
  static JsonObject result(Jvm command) throws InterruptedException {
    return JsonParser.parseString(command.lineWith("{\"")).getAsJsonObject();
  }

  /** The result of a command that must end with this status. */
  static JsonObject run(int status, String... arguments) throws Exception {
    try (Jvm command = start(arguments)) {
      JsonObject result = result(command);
      command.finish(status);
      return result;
    }
  }

  /** The result of {@code run} or {@code partition} on the {@link Shop}. */
  static JsonObject onShop(String command, String... options) throws Exception {
    Stream<String> model =
        Stream.of(
            command, Shop.class.getName(), "-cp", Jvm.origin(Shop.class).toString(), "--until=10");
    return run(0, Stream.concat(model, Stream.of(options)).toArray(String[]::new));
  }
}
