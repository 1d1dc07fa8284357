package org.tactusrti.federationtests.api;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Writes this build's baseline, on the command in {@code docs/building.md}. */
@EnabledIfSystemProperty(named = "tactus.baseline", matches = ".+")
class BaselineWriter {
  @Test
  void write() throws Exception {
    Baseline baseline = Baseline.named(System.getProperty("tactus.baseline"));
    Files.createDirectories(baseline.folder().getParent());
    // This fails if the folder exists, since a baseline is never written again.
    Files.createDirectory(baseline.folder());
    ApiJar.write(Surface.read(), baseline.api());
    Files.write(baseline.commands(), CommandSurface.read());
    StoredFilesTest.write(baseline);
  }
}
