package org.tactusrti.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command left behind when it ended. */
record Result(int status, String out, String err) {

  /** Runs the command in this JVM. */
  static Result of(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Tactus.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Result(status, out.toString(), err.toString());
  }

  /** Fails unless standard output is one JSON object and nothing else. */
  JsonObject json() {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(out, JsonObject.class);
  }

  String error() {
    return json().get("error").getAsString();
  }
}
