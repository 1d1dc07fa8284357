package org.tactusrti.cli.command;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Writes the files that options name, with errors that a user can act on. */
public final class OutputFile {
  private OutputFile() {}

  /** Reports a mistyped path before the run instead of after it. */
  public static void requireWritable(@Nullable Path file) throws IOException {
    if (file == null) {
      return;
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException("cannot write " + file + ": it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw new IOException("cannot write " + file + ": its folder does not exist");
    } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new IOException("cannot write " + file + ": permission denied");
    }
  }

  public static void write(Path file, byte[] content) throws IOException {
    try {
      Files.write(file, content);
    } catch (IOException e) {
      String reason =
          e instanceof FileSystemException fault && fault.getReason() != null
              ? fault.getReason()
              : e.getMessage();
      throw new IOException("cannot write " + file + ": " + reason, e);
    }
  }
}
