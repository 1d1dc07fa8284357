package org.tactusrti.wire.net;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The private folder in which two federates meet. It holds a socket and a {@link RingFile}, until
 * both ends have them open. Its name says which process made it, so that others can remove it if
 * that one is killed first.
 */
final class RingFolder {
  static final String VARIABLE = "TACTUS_SHM_DIR";
  static final String PROPERTY = "tactus.shm.dir";

  private static final String PREFIX = "tactus-link-";
  private static final Path SELF = Path.of("/proc/self");

  /** No attempt lasts this long, so an older folder is stale whoever made it. */
  private static final long STALE_MILLIS = 60_000;

  /**
   * Equal in two processes if they share the boot of a kernel and a network namespace, and blank
   * where there is no {@code /proc}. It is never sent, since only those on this host may know it.
   */
  static final String HOST_SECRET = bootId() + " " + target(SELF.resolve("ns/net"));

  /** How an offer names this host. A chance match is harmless, as the folder is then not found. */
  static final String HOST = Integer.toHexString(HOST_SECRET.hashCode());

  /** This process's id, or empty where there is no {@code /proc}. */
  private static final String PROCESS = target(SELF);

  /** How the names start that are made by processes whose ids this one can look up. */
  private static final String PID_NAMESPACE_PREFIX =
      PREFIX + Integer.toHexString((HOST + target(SELF.resolve("ns/pid"))).hashCode()) + "-";

  final String name;
  final Path socket;
  final Path rings;
  private final Path path;

  private RingFolder(Path parent, String name) {
    this.name = name;
    path = parent.resolve(name);
    socket = path.resolve("bell");
    rings = path.resolve("rings");
  }

  /** Makes a new folder, after removing those that dead processes have left. */
  static RingFolder create() throws IOException {
    Path parent = parent();
    sweep(parent);
    String unique = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    RingFolder folder = new RingFolder(parent, PID_NAMESPACE_PREFIX + PROCESS + "-" + unique);
    Files.createDirectory(folder.path, permissions(parent, "rwx------"));
    return folder;
  }

  /** The folder that another federate has offered, if it is private to this user. */
  static RingFolder find(String name) throws IOException {
    if (!isName(name)) {
      throw new IOException("the offer is malformed");
    }
    RingFolder folder = new RingFolder(parent(), name);
    if (!folder.isPrivate()) {
      throw new IOException(folder.path + " is not a folder that is private to this user");
    }
    return folder;
  }

  private static boolean isName(String name) {
    boolean valid = name.startsWith(PREFIX);
    for (int i = PREFIX.length(); valid && i < name.length(); i++) {
      valid = "0123456789abcdef-".indexOf(name.charAt(i)) >= 0;
    }
    return valid;
  }

  private boolean isPrivate() throws IOException {
    if (!isPosix(path)) {
      return Files.isDirectory(path, NOFOLLOW_LINKS);
    }
    PosixFileAttributes found =
        Files.readAttributes(path, PosixFileAttributes.class, NOFOLLOW_LINKS);
    return found.isDirectory()
        && PosixFilePermissions.toString(found.permissions()).equals("rwx------")
        && (PROCESS.isEmpty() || found.owner().equals(Files.getOwner(SELF)));
  }

  /** Removes the names. What is open stays usable. */
  void remove() {
    rings.toFile().delete();
    socket.toFile().delete();
    path.toFile().delete();
  }

  private static void sweep(Path parent) {
    String[] names = parent.toFile().list();
    for (int i = 0; names != null && i < names.length; i++) {
      if (isName(names[i])) {
        RingFolder folder = new RingFolder(parent, names[i]);
        try {
          if (folder.isStale() && folder.isPrivate()) {
            folder.remove();
          }
        } catch (IOException e) {
          // Another process has just removed it.
        }
      }
    }
  }

  private boolean isStale() throws IOException {
    int end = name.lastIndexOf('-');
    if (name.startsWith(PID_NAMESPACE_PREFIX)
        && end > PID_NAMESPACE_PREFIX.length()
        && !new File("/proc", name.substring(PID_NAMESPACE_PREFIX.length(), end)).exists()) {
      return true;
    }
    long changed = Files.getLastModifiedTime(path, NOFOLLOW_LINKS).toMillis();
    return System.currentTimeMillis() - changed > STALE_MILLIS;
  }

  private static Path parent() throws IOException {
    String chosen = System.getProperty(PROPERTY, System.getenv(VARIABLE));
    if (chosen == null || chosen.isEmpty()) {
      // The temporary folder of macOS has so long a path that a socket's would not fit.
      boolean linux = System.getProperty("os.name", "").equals("Linux");
      boolean unix = File.separatorChar == '/';
      chosen = linux ? "/dev/shm" : unix ? "/tmp" : System.getProperty("java.io.tmpdir", ".");
    }
    try {
      if (!new File(chosen).isDirectory()) {
        throw new IOException("there is no folder " + chosen + "; name one in " + VARIABLE);
      }
      return Path.of(chosen);
    } catch (InvalidPathException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** The attributes that give a new file these permissions, if its file system has any. */
  static FileAttribute<?>[] permissions(Path place, String permissions) {
    return isPosix(place)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(permissions))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isPosix(Path place) {
    return place.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private static String bootId() {
    try (InputStream in = new FileInputStream("/proc/sys/kernel/random/boot_id")) {
      byte[] id = new byte[64];
      return new String(id, 0, in.readNBytes(id, 0, id.length), UTF_8).strip();
    } catch (IOException e) {
      return "";
    }
  }

  private static String target(Path link) {
    try {
      return Files.readSymbolicLink(link).toString();
    } catch (IOException e) {
      return "";
    }
  }
}
