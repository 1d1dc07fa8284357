package org.tactusrti.rtiexec.monitor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonObject;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URLDecoder;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Token;
import org.tactusrti.wire.proto.Catalogue;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.Situations;

/** Answers one request of the monitor's. */
final class Routes implements HttpHandler {
  private static final long PATIENCE_SECONDS = 10;

  /** A page from elsewhere can point a name of its own at loopback, and so read the answers. */
  private static final Pattern LOCAL =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?");

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
  private static final Map<String, String> FILES =
      Map.of(
          "index.html",
          "text/html",
          "monitor.css",
          "text/css",
          "monitor.js",
          "text/javascript",
          "dom.js",
          "text/javascript",
          "federation.js",
          "text/javascript",
          "axis.js",
          "text/javascript",
          "browser.js",
          "text/javascript");

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Reply(int status, String type, byte[] body) {
    static Reply json(int status, JsonObject json) {
      return new Reply(status, "application/json", json.toString().getBytes(UTF_8));
    }

    static Reply of(int status, String key, String text) {
      JsonObject json = new JsonObject();
      json.addProperty(key, text);
      return json(status, json);
    }
  }

  private final Monitor.Source source;
  private final Token token;

  Routes(Monitor.Source source, Token token) {
    this.source = source;
    this.token = token;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = reply(exchange);
      var headers = exchange.getResponseHeaders();
      headers.set("Content-Type", reply.type());
      headers.set("Content-Security-Policy", POLICY);
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cache-Control", "no-store");
      boolean head = exchange.getRequestMethod().equals("HEAD");
      exchange.sendResponseHeaders(
          reply.status(), head || reply.body().length == 0 ? -1 : reply.body().length);
      if (!head) {
        exchange.getResponseBody().write(reply.body());
      }
    }
  }

  private Reply reply(HttpExchange exchange) throws IOException {
    String path = requireNonNullElse(exchange.getRequestURI().getPath(), "");
    String file = path.equals("/") ? "index.html" : path.replaceFirst("^/", "");
    if (!LOCAL
        .matcher(requireNonNullElse(exchange.getRequestHeaders().getFirst("Host"), ""))
        .matches()) {
      return Reply.of(403, "error", "ask for the host localhost");
    } else if (!List.of("GET", "HEAD").contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", "GET, HEAD");
      return Reply.of(405, "error", "the monitor only reads");
    } else if (FILES.containsKey(file)) {
      try (InputStream in = requireNonNull(Routes.class.getResourceAsStream(file))) {
        return new Reply(200, FILES.get(file) + "; charset=utf-8", in.readAllBytes());
      }
    } else if (!path.equals("/health") && !hasToken(exchange)) {
      exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
      return Reply.of(401, "error", "give the daemon's token, as Authorization: Bearer TOKEN");
    }
    try {
      return switch (path) {
        case "/health" -> {
          ask(OperatorRequest.newBuilder().setKind(OperatorRequest.Kind.PING));
          yield Reply.of(200, "status", "ok");
        }
        case "/api/status" -> Reply.json(200, StatusJson.of(status()));
        case "/api/fom" -> Reply.json(200, StatusJson.of(browse(exchange.getRequestURI())));
        case "/metrics" -> new Reply(200, Metrics.TYPE, new Metrics(status()).text());
        default ->
            Reply.of(404, "error", "there are /, /api/status, /api/fom, /metrics and /health");
      };
    } catch (Refused e) {
      return Reply.of(
          e.reason() == Refusal.Reason.NO_SUCH_FEDERATION ? 404 : 503,
          "error",
          String.valueOf(e.getMessage()));
    }
  }

  /** A header is bytes, which the server has read as Latin-1. */
  private boolean hasToken(HttpExchange exchange) {
    String given =
        requireNonNullElse(exchange.getRequestHeaders().getFirst("Authorization"), "")
            .replaceFirst("^(?i)Bearer +", "");
    return !token.isSet()
        || MessageDigest.isEqual(given.getBytes(ISO_8859_1), token.encode().toByteArray());
  }

  private Situations status() throws Refused {
    return ask(OperatorRequest.newBuilder().setKind(OperatorRequest.Kind.STATUS)).getSituations();
  }

  private Catalogue browse(URI uri) throws Refused {
    Map<String, String> query = new HashMap<>();
    for (String pair : requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
      int equals = pair.indexOf('=');
      query.put(
          pair.substring(0, Math.max(0, equals)),
          URLDecoder.decode(pair.substring(equals + 1), UTF_8));
    }
    return ask(OperatorRequest.newBuilder()
            .setKind(OperatorRequest.Kind.CATALOGUE)
            .setFederation(query.getOrDefault("federation", ""))
            .setSubject(query.getOrDefault("class", "")))
        .getCatalogue();
  }

  private OperatorReply ask(OperatorRequest.Builder request) throws Refused {
    try {
      OperatorReply reply =
          source.ask(request.build()).orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
      if (reply.hasRefusal()) {
        throw new Refused(reply.getRefusal());
      }
      return reply;
    } catch (CompletionException | RejectedExecutionException e) {
      throw new Refused(Refusal.Reason.OTHER, "the RTI does not answer");
    }
  }
}
