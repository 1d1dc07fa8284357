package org.tactusrti.rtiexec;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The class path that {@code --plugins} stands for. */
final class PluginPath {
  private PluginPath() {}

  /** Each path, and after a folder the jars in it. */
  static List<Path> expand(List<Path> paths) throws IOException {
    List<Path> entries = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new IOException("there are no plug-ins at " + path + ": no such file or folder");
      }
      entries.add(path.toAbsolutePath());
      if (Files.isDirectory(path)) {
        try (Stream<Path> files = Files.list(path.toAbsolutePath())) {
          files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(entries::add);
        }
      }
    }
    for (Path entry : entries) {
      if (!Files.isDirectory(entry)) {
        requireJar(entry);
      }
    }
    return entries;
  }

  /** A class loader would pass over it in silence. */
  private static void requireJar(Path file) throws IOException {
    try {
      new JarFile(file.toFile()).close();
    } catch (IOException e) {
      throw new IOException(
          "there are no plug-ins at "
              + file
              + ": it cannot be read as a jar; give a jar or a folder",
          e);
    }
  }

  static URLClassLoader loader(List<Path> entries) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), PluginPath.class.getClassLoader());
  }
}
