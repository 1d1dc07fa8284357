package org.tactusrti.cli.run;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.tactusrti.devs.Model;

/**
 * A model as the command line names it.
 *
 * @param classPath jars and folders of classes, searched after Tactus's own
 * @param parameters values for the record that the class's constructor takes
 */
public record ModelClass(String name, List<String> classPath, Map<String, String> parameters) {

  /**
   * Finds the class, and returns what makes a new model each time.
   *
   * @throws UnusableModel here, or from the supplier if the constructor throws
   */
  Supplier<Model> load() {
    try {
      Constructor<?> constructor = constructor(find());
      Object[] arguments =
          Stream.of(constructor.getParameterTypes())
              .map(type -> ParameterRecord.of(type, parameters))
              .toArray();
      return () -> construct(constructor, arguments);
    } catch (LinkageError e) {
      throw new UnusableModel("cannot load " + name, e);
    }
  }

  private Class<?> find() {
    URL[] places =
        classPath.stream()
            .flatMap(ModelClass::expanded)
            .map(ModelClass::checked)
            .toArray(URL[]::new);
    // It stays open, since a model loads classes for as long as it runs.
    ClassLoader loader = new URLClassLoader(places, ModelClass.class.getClassLoader());
    // That is where a model's own libraries look for their services and resources.
    Thread.currentThread().setContextClassLoader(loader);
    for (String binary = name; ; ) {
      try {
        return Class.forName(binary, true, loader);
      } catch (ClassNotFoundException e) {
        int dot = binary.lastIndexOf('.');
        if (dot < 0) {
          throw notFound();
        }
        // The name may be that of a nested class, as source code spells it.
        binary = binary.substring(0, dot) + "$" + binary.substring(dot + 1);
      }
    }
  }

  private UnusableModel notFound() {
    if (name.matches(".*([/\\\\].*|\\.(java|class|jar))")) {
      return new UnusableModel(
          name
              + " names a file; give the class's name, as in org.example.Bank, and its jar or class folder with --class-path");
    }
    return new UnusableModel(
        classPath.isEmpty()
            ? "no class " + name + "; give its jar or class folder with --class-path"
            : "no class %s in %s; give its full name, with its package"
                .formatted(name, String.join(", ", classPath)));
  }

  /** As for {@code java}, {@code FOLDER/*} stands for the jars in that folder. */
  private static Stream<String> expanded(String entry) {
    File place = new File(entry);
    File[] jars =
        place.getName().equals("*")
            ? new File(requireNonNullElse(place.getParent(), "."))
                .listFiles((folder, file) -> file.matches(".*\\.(jar|JAR)"))
            : null;
    return jars == null ? Stream.of(entry) : Stream.of(jars).map(File::getPath).sorted();
  }

  /** A class loader passes over what it cannot read, which would hide the cause. */
  private static URL checked(String entry) {
    File place = new File(entry);
    if (!place.exists()) {
      throw new UnusableModel(entry + ": no such jar or folder");
    }
    try {
      if (!place.isDirectory()) {
        new JarFile(place).close();
      }
      return place.toPath().toUri().toURL();
    } catch (IOException e) {
      throw new UnusableModel(entry + " cannot be read as a jar: " + e.getMessage());
    }
  }

  private Constructor<?> constructor(Class<?> type) {
    if (!Model.class.isAssignableFrom(type)) {
      throw new UnusableModel(name + " is not a model; it must extend Atomic or Coupled");
    } else if (!Modifier.isPublic(type.getModifiers())
        || Modifier.isAbstract(type.getModifiers())) {
      throw new UnusableModel(name + " must be public, and not abstract");
    }
    List<Constructor<?>> plain =
        Stream.of(type.getConstructors()).filter(c -> c.getParameterCount() == 0).toList();
    List<Constructor<?>> withRecord =
        Stream.of(type.getConstructors())
            .filter(c -> c.getParameterCount() == 1 && c.getParameterTypes()[0].isRecord())
            .toList();
    if (parameters.isEmpty() && !plain.isEmpty()) {
      return plain.get(0);
    } else if (withRecord.size() == 1) {
      return withRecord.get(0);
    }
    throw new UnusableModel(
        parameters.isEmpty()
            ? name + " needs a public constructor with no arguments, or one that takes a record"
            : "for --set, " + name + " needs exactly one public constructor that takes a record");
  }

  private Model construct(Constructor<?> constructor, Object[] arguments) {
    try {
      return (Model) constructor.newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw new UnusableModel("the constructor of " + name + " failed", e);
    }
  }
}
