package org.tactusrti.rtiexec;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.tactusrti.time.Plugins;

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
      } else if (!isJar(path)) {
        throw new IOException(
            "there are no plug-ins at "
                + path
                + ": it cannot be read as a jar; give a jar or a folder");
      }
    }

    return entries;
  }

  /** A class loader would pass over any other file in silence. */
  private static boolean isJar(Path file) {
    try {
      new JarFile(file.toFile()).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** One line for each file that is no jar, and for each plug-in that does not load. */
  static List<String> faults(List<Path> entries, ClassLoader loader) {
    List<String> faults = new ArrayList<>();
    for (Path entry : entries) {
      if (!Files.isDirectory(entry) && !isJar(entry)) {
        faults.add(entry + " (it cannot be read as a jar)");
      }
    }
    if (!entries.isEmpty()) {
      faults.addAll(Plugins.faults(loader));
    }
    return faults;
  }

  /** The name, size and time of each file at or below these entries. */
  static List<String> versions(List<Path> entries) {
    List<String> versions = new ArrayList<>();
    for (Path entry : entries) {
      try (Stream<Path> files = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          versions.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
        }
      } catch (IOException | UncheckedIOException e) {
        versions.add(entry + " cannot be read");
      }
    }
    return versions;
  }

  static URLClassLoader loader(List<Path> entries) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : entries) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), PluginPath.class.getClassLoader());
  }
}
