package org.tactusrti.rtiexec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.UUID;
import org.tactusrti.fedexec.save.SaveStore;

/** Saves on disk: a folder for each federation, and a file for each label. */
record SaveFolder(Path root) implements SaveStore {
  /** How many characters of a federation's name or a label appear in the file's name. */
  private static final int SHOWN = 48;

  private static final String PART = ".part";
  private static final Duration ABANDONED = Duration.ofHours(1);

  /** The file of a save. No name or label can lead outside the root. */
  Path file(String federation, String label) {
    return root.resolve(fileName(federation)).resolve(fileName(label) + ".save");
  }

  /**
   * The text's letters and digits, for people, and its hash, which keeps apart what differs only in
   * case or in other characters.
   */
  private static String fileName(String text) {
    String shown = text.replaceAll("[^A-Za-z0-9_]", "_");
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return shown.substring(0, Math.min(shown.length(), SHOWN))
          + "_"
          + HexFormat.of().formatHex(hash, 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public Draft create(String federation, String label) throws IOException {
    Path file = file(federation, label);
    Path folder = requireNonNull(file.getParent());
    // Not the process id: daemons in containers that share the folder may have the same one.
    Path part = folder.resolve(file.getFileName() + "." + UUID.randomUUID() + PART);
    try {
      Files.createDirectories(folder);
      sweep(folder, file);
      return new PartFile(
          file,
          part,
          FileChannel.open(
              part,
              StandardOpenOption.CREATE_NEW,
              StandardOpenOption.READ,
              StandardOpenOption.WRITE));
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /**
   * Removes what killed writers left. A recent part of another label stays, since another daemon
   * may be writing it.
   */
  private static void sweep(Path folder, Path file) throws IOException {
    long abandoned = System.currentTimeMillis() - ABANDONED.toMillis();
    try (DirectoryStream<Path> parts = Files.newDirectoryStream(folder, "*.save.*" + PART)) {
      for (Path part : parts) {
        if (part.toString().startsWith(file + ".") || part.toFile().lastModified() < abandoned) {
          // One that cannot be removed is no reason not to save.
          boolean unused = part.toFile().delete();
        }
      }
    }
  }

  private static void force(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows opens no folder, and needs this for none.
    }
  }

  @Override
  public SaveFile open(String federation, String label) throws IOException {
    Path file = file(federation, label);
    try {
      return new OpenFile(file, FileChannel.open(file));
    } catch (NoSuchFileException e) {
      throw new IOException("there is no such save; it would be " + file, e);
    } catch (IOException e) {
      throw failure("read", file, e);
    }
  }

  private static IOException failure(String verb, Path file, IOException cause) {
    return new IOException("cannot " + verb + " " + file + ": " + cause, cause);
  }

  private static class OpenFile implements SaveFile {
    final Path file;
    final FileChannel channel;

    OpenFile(Path file, FileChannel channel) {
      this.file = file;
      this.channel = channel;
    }

    @Override
    public long size() throws IOException {
      try {
        return channel.size();
      } catch (IOException e) {
        throw failure("read", file, e);
      }
    }

    @Override
    public void read(long position, ByteBuffer into) throws IOException {
      try {
        for (long from = position; into.hasRemaining(); ) {
          int count = channel.read(into, from);
          if (count < 0) {
            throw new EOFException("it was cut short while it was open");
          }
          from += count;
        }
      } catch (IOException e) {
        throw failure("read", file, e);
      }
    }

    @Override
    public void close() {
      try {
        channel.close();
      } catch (IOException e) {
        // Nothing is lost: a save is forced to disk before it counts as written.
      }
    }
  }

  /** A file beside the old save, which is forced to disk and only then given the old one's name. */
  private final class PartFile extends OpenFile implements Draft {
    private final Path part;

    PartFile(Path file, Path part, FileChannel channel) {
      super(file, channel);
      this.part = part;
    }

    @Override
    public void write(long position, ByteBuffer bytes) throws IOException {
      try {
        for (long to = position; bytes.hasRemaining(); ) {
          to += channel.write(bytes, to);
        }
      } catch (IOException e) {
        throw failure("write", file, e);
      }
    }

    @Override
    public void commit() throws IOException {
      try {
        channel.force(true);
        channel.close();
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure("write", file, e);
      }
      force(requireNonNull(file.getParent()));
      force(root);
    }

    @Override
    public void close() {
      super.close();
      // One that cannot be removed is left for the next save to sweep.
      boolean unused = part.toFile().delete();
    }
  }
}
