package org.tactusrti.objectmodel.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Fetches the bytes of a FOM file. */
public final class FomFile {

  private static final int TIMEOUT_MILLIS = 30_000;

  private FomFile() {}

  /** The path or address to show for a URL, without escapes. */
  public static String location(URL url) {
    return isFile(url) ? file(url).getPath() : unescape(url.toString());
  }

  public static byte[] read(URL url) throws FomException {
    String location = location(url);
    try {
      if (isFile(url)) {
        return read(file(url));
      }
      URLConnection connection = url.openConnection();
      // A cached jar stays open, and is read stale once it has been rebuilt.
      connection.setUseCaches(false);
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream in = connection.getInputStream()) {
        if (connection instanceof JarURLConnection jar && jar.getJarEntry().isDirectory()) {
          throw directory(location);
        }
        return readBounded(in);
      }
    } catch (IOException | IllegalArgumentException e) {
      throw unreadable(location, e);
    }
  }

  public static byte[] read(Path path) throws FomException {
    if (Files.isDirectory(path)) {
      throw directory(path.toString());
    }
    try (InputStream in = Files.newInputStream(path)) {
      return readBounded(in);
    } catch (IOException e) {
      throw unreadable(path.toAbsolutePath().toString(), e);
    }
  }

  /** A stream of {@code java.io} starts sooner, but does not say why it cannot be opened. */
  private static byte[] read(File file) throws FomException, IOException {
    if (!file.isFile() || !file.canRead()) {
      return read(file.toPath());
    }
    try (InputStream in = new FileInputStream(file)) {
      return readBounded(in);
    }
  }

  private static boolean isFile(URL url) {
    return url.getProtocol().equals("file");
  }

  /**
   * {@code File.toURL()} escapes nothing and {@code toURI().toURL()} everything, and the URL does
   * not say which made it, so the file system decides.
   */
  private static File file(URL url) {
    String host = url.getHost();
    boolean local = host == null || host.isEmpty() || host.equalsIgnoreCase("localhost");
    String literal =
        (local ? "" : "//" + host)
            + url.getFile()
            + (url.getRef() == null ? "" : "#" + url.getRef());
    File unescaped = new File(unescape(literal));
    return !unescaped.exists() && new File(literal).exists() ? new File(literal) : unescaped;
  }

  private static String unescape(String text) {
    try {
      return text.indexOf('%') < 0 ? text : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException percentIsLiteral) {
      return text;
    }
  }

  /** Of a file that is too large, gives one byte more than the limit, which its reader refuses. */
  private static byte[] readBounded(InputStream in) throws IOException {
    return in.readNBytes(FomLimits.FILE_BYTES + 1);
  }

  private static FomException directory(String location) {
    return FomException.couldNotOpen(location + ": is a directory; name the FOM files in it");
  }

  private static FomException unreadable(String location, Exception e) {
    String cause;
    if (e instanceof NoSuchFileException || e instanceof FileNotFoundException) {
      cause = "no such file";
    } else if (e instanceof AccessDeniedException) {
      cause = "permission denied";
    } else if (e instanceof InvalidPathException invalid) {
      cause = "not a path in this system's locale: " + invalid.getReason();
    } else {
      cause = "cannot be read: " + e;
    }
    return FomException.couldNotOpen(location + ": " + cause, e);
  }
}
