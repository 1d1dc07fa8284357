package org.tactusrti.federationtests.links;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** What the status says of the links in a daemon's only federation. */
record LinkStatus(JsonObject federation) {

  static LinkStatus parse(String json) {
    JsonObject status = JsonParser.parseString(json).getAsJsonObject();
    return new LinkStatus(status.getAsJsonArray("federations").get(0).getAsJsonObject());
  }

  static LinkStatus at(URI monitor) throws IOException {
    return parse(get(monitor.resolve("/api/status")));
  }

  static String get(URI route) throws IOException {
    try (InputStream in = route.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  /** The kind of each link, as each of its ends lists it. */
  List<String> kinds() {
    List<String> kinds = new ArrayList<>();
    for (JsonElement federate : federation.getAsJsonArray("federates")) {
      for (JsonElement link : federate.getAsJsonObject().getAsJsonArray("links")) {
        kinds.add(link.getAsJsonObject().get("kind").getAsString());
      }
    }
    return kinds;
  }

  /** The bytes of the messages that links of a kind have carried. */
  long bytes(String kind) {
    return federation.getAsJsonObject("message_bytes").get(kind.replace('-', '_')).getAsLong();
  }

  long transientGrants() {
    return federation.get("transient_grants").getAsLong();
  }
}
