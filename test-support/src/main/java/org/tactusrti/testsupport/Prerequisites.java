package org.tactusrti.testsupport;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a test needs and a machine may lack. Without it the test is skipped with the reason, or
 * fails if Maven was given {@code -Dtactus.strict}.
 */
public final class Prerequisites {
  static final String STRICT = "tactus.strict";

  private Prerequisites() {}

  /** Ends the test for this reason, unless what it needs is present. */
  public static void require(boolean present, String reason) {
    if (!present && Boolean.getBoolean(STRICT)) {
      fail(reason + " (without -D" + STRICT + ", this test would be skipped)");
    }
    assumeTrue(present, reason);
  }

  /** The program of this name on the {@code PATH}. */
  public static Path program(String name) {
    Optional<Path> found =
        Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .map(folder -> Path.of(folder, name))
            .filter(Files::isExecutable)
            .findFirst();
    require(found.isPresent(), name + " is not installed");
    return found.orElseThrow();
  }

  /** A file or folder in {@code ../shared}, which holds what is not ours to ship. */
  public static Path shared(String path) {
    Path file = Path.of(System.getProperty("tactus.root", ".."), "..", "shared", path);
    require(Files.exists(file), file + " is missing; it does not come with the checkout");
    return file;
  }
}
