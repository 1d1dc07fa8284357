package org.tactusrti.federationtests.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tactusrti.federationtests.fixture.Checkout;

/** The folder that holds what one release supported, and the files that it wrote. */
record Baseline(Path folder) {
  private static final Path ALL = Checkout.file("federation-tests/src/test/baselines");

  static List<Baseline> all() throws IOException {
    try (Stream<Path> folders = Files.list(ALL)) {
      return folders.filter(Files::isDirectory).sorted().map(Baseline::new).toList();
    }
  }

  static Baseline named(String release) {
    return new Baseline(ALL.resolve(release));
  }

  /** The supported classes, without their code. */
  Path api() {
    return folder.resolve("api.jar");
  }

  /** The lines of {@link CommandSurface}. */
  Path commands() {
    return folder.resolve("commands.txt");
  }

  Path costs() {
    return folder.resolve("shop.costs");
  }

  Path placement() {
    return folder.resolve("shop.placement");
  }

  /** A daemon's folder of saves. */
  Path saves() {
    return folder.resolve("saves");
  }

  @Override
  public String toString() {
    return folder.getFileName().toString();
  }
}
