package org.tactusrti.wire;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A host and a port, as users write them. */
public record Address(String host, int port) {
  public static final Address DEFAULT = new Address("localhost", 8989);

  private static final Pattern FORM =
      Pattern.compile("(?:\\[([\\w:.%]+)]|([\\w.-]*))\\s*(?::\\s*(\\d{1,5}))?");

  public Address {
    if (port < 0 || port > 65_535) {
      throw new IllegalArgumentException("port " + port + " is not between 0 and 65535");
    }
  }

  /**
   * Reads {@code host}, {@code host:port}, {@code :port} or {@code [ipv6]:port}.
   *
   * @throws IllegalArgumentException if the text is none of those
   */
  public static Address parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw new IllegalArgumentException("\"" + text + "\" is not HOST or HOST:PORT");
    }
    String host = form.group(1) != null ? form.group(1) : form.group(2);
    return new Address(
        host.isEmpty() ? DEFAULT.host : host,
        form.group(3) == null ? DEFAULT.port : Integer.parseInt(form.group(3)));
  }

  public Address withPort(int other) {
    return new Address(host, other);
  }

  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }
}
