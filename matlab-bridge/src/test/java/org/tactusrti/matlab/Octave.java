package org.tactusrti.matlab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tactusrti.testsupport.Prerequisites;

/** The real Octave, and model files for it. */
final class Octave {
  private Octave() {}

  static Matlab require() {
    Prerequisites.program(InterpreterKind.OCTAVE.program());
    return Matlab.octave();
  }

  static Path write(Path folder, String name, String... lines) {
    try {
      return Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
