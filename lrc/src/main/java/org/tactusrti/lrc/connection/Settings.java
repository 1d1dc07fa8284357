package org.tactusrti.lrc.connection;

import hla.rti1516e.exceptions.InvalidLocalSettingsDesignator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Text;

/**
 * What a local settings designator says.
 *
 * @param galt the algorithm for federations that this federate creates; empty means the daemon's
 */
public record Settings(Address address, String galt) {
  public static final String VARIABLE = "TACTUS_RTI";

  /** Entries end at a line's end or a semicolon, or where the next key starts. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[\\r\\n;]|(?<![=\\s,])[\\s,]+(?=[\\w.]+\\s*=)");

  /**
   * The defaults, overridden by the environment, overridden by the designator.
   *
   * @param environment the value of {@link #VARIABLE}
   * @param warn takes a line for each key that means nothing here
   */
  public static Settings of(
      @Nullable String designator, @Nullable String environment, Consumer<String> warn)
      throws InvalidLocalSettingsDesignator {
    return new Settings(Address.DEFAULT, "")
        .with(environment, VARIABLE, warn)
        .with(designator, "the local settings", warn);
  }

  private Settings with(@Nullable String text, String source, Consumer<String> warn)
      throws InvalidLocalSettingsDesignator {
    if (text == null) {
      return this;
    }
    Settings settings = this;
    try {
      List<String> entries =
          SEPARATOR.splitAsStream(text.replaceAll("(?m)^\\s*#.*", "")).map(String::strip).toList();
      // The environment's port belongs to the environment's host.
      if (entries.stream().anyMatch(entry -> entry.matches("(?i)crcHost\\s*=.*"))) {
        settings = new Settings(Address.DEFAULT, galt);
      }
      for (String entry : entries) {
        settings =
            settings.with(
                entry,
                key ->
                    warn.accept("ignoring the unknown key " + Text.quote(key) + " in " + source));
      }
    } catch (IllegalArgumentException e) {
      throw new InvalidLocalSettingsDesignator(
          "cannot read " + source + " " + Text.quote(text) + ": " + e.getMessage(), e);
    }
    return settings;
  }

  private Settings with(String entry, Consumer<String> unknown) {
    int equals = entry.indexOf('=');
    if (equals < 0) {
      return entry.isEmpty() || entry.equalsIgnoreCase("default") ? this : at(entry);
    }
    String key = entry.substring(0, equals).strip();
    String value = entry.substring(equals + 1).strip();
    return switch (key.toLowerCase(Locale.ROOT)) {
      case "crcaddress" -> at(value);
      case "crchost" -> new Settings(host(value), galt);
      case "crcport" -> new Settings(address.withPort(port(value)), galt);
      case "galt" -> new Settings(address, value);
      default -> {
        unknown.accept(key);
        yield this;
      }
    };
  }

  private Settings at(String where) {
    return new Settings(Address.parse(where.replaceFirst("^(?i)rti://([^/]*)/?$", "$1")), galt);
  }

  /** A host alone leaves the port as it is, so that crcPort may come first. */
  private Address host(String value) {
    String text =
        value.indexOf(':') != value.lastIndexOf(':') && !value.startsWith("[")
            ? "[" + value + "]"
            : value;
    Address named = Address.parse(text);
    return text.lastIndexOf(':') > text.lastIndexOf(']') ? named : named.withPort(address.port());
  }

  private static int port(String value) {
    if (!value.matches("\\d{1,5}")) {
      throw new IllegalArgumentException(Text.quote(value) + " is not a port number");
    }
    return Integer.parseInt(value);
  }
}
