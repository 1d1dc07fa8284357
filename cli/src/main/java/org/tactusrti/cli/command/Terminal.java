package org.tactusrti.cli.command;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.tactusrti.wire.Text;

/** Where a command's one result goes: as lines for a person, or as one JSON object. */
public final class Terminal {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean json;

  public Terminal(PrintWriter out, PrintWriter err, boolean json) {
    this.out = out;
    this.err = err;
    this.json = json;
  }

  /**
   * Prints a result in the form asked for.
   *
   * @param fields records or maps, whose entries together make the JSON object; a component {@code
   *     objectClasses} becomes the key {@code object_classes}
   */
  public void result(List<String> lines, Object... fields) {
    if (json) {
      printJson(fields);
    } else {
      lines.forEach(line -> out.println(Text.oneLine(line)));
    }
    out.flush();
  }

  /** A line on standard error that is neither the result nor an error. */
  public void note(String line) {
    err.println(Text.oneLine(line));
    err.flush();
  }

  /** A bar on standard error for work of this size, which is infinite if it is not known. */
  public ProgressLine progress(String unit, double total) {
    return new ProgressLine(err, unit, total);
  }

  /** One line on standard error, and with {@code --json} an object on standard output as well. */
  public void error(String message) {
    err.println("tactus: " + Text.oneLine(message));
    err.flush();
    result(List.of(), Map.of("error", message));
  }

  /** A fault in Tactus itself, which its maintainers will want the trace of. */
  public void bug(Throwable fault) {
    fault.printStackTrace(err);
    error("internal error: " + fault);
  }

  private void printJson(Object... fields) {
    // JSON has no numbers for NaN and the infinities, which a model may well report.
    JsonSerializer<Double> numbers =
        (value, type, context) ->
            Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(value.toString());
    Gson gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .registerTypeAdapter(Double.class, numbers)
            .registerTypeAdapter(double.class, numbers)
            .disableHtmlEscaping()
            .create();
    JsonObject object = new JsonObject();
    for (Object part : fields) {
      object
          .asMap()
          .putAll(
              (part instanceof JsonObject made ? made : gson.toJsonTree(part).getAsJsonObject())
                  .asMap());
    }
    out.println(object);
  }
}
