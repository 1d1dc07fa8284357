package org.tactusrti.federationtests.api;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.Descriptor;
import javassist.bytecode.MethodInfo;
import org.tactusrti.federationtests.fixture.PluginJar;

/** A jar of supported declarations and nothing else, with which japicmp compares a later build. */
final class ApiJar {
  private static final Set<String> KEPT_ATTRIBUTES =
      Set.of("Signature", "Exceptions", "ConstantValue", "InnerClasses");

  /** The attribute of a sealed type. Here it lists no classes, as those may be internal. */
  private static final String SEALED = "PermittedSubclasses";

  private ApiJar() {}

  private static List<String> classPath() {
    return List.of(System.getProperty("surefire.test.class.path").split(File.pathSeparator, -1));
  }

  /** The jars that this build has made of the supported artifacts. */
  static List<Path> artifacts(Surface surface) {
    String names = "(" + String.join("|", surface.artifacts) + ")-[0-9].*\\.jar";
    return classPath().stream()
        .map(Path::of)
        .filter(entry -> entry.getFileName().toString().matches(names))
        .toList();
  }

  static void write(Surface surface, Path target) throws IOException {
    List<ClassFile> supported = new ArrayList<>();
    for (Path artifact : artifacts(surface)) {
      for (ClassFile type : read(artifact)) {
        String name = type.getName().replace('$', '.');
        if (surface.types.containsKey(name)) {
          strip(type, name, surface);
          supported.add(type);
        }
      }
    }
    write(supported, target);
  }

  static List<ClassFile> read(Path jar) throws IOException {
    List<ClassFile> types = new ArrayList<>();
    try (JarFile file = new JarFile(jar.toFile())) {
      for (JarEntry entry : file.stream().toList()) {
        if (entry.getName().endsWith(".class")) {
          types.add(new ClassFile(new DataInputStream(file.getInputStream(entry))));
        }
      }
    }
    return types;
  }

  static Path write(List<ClassFile> types, Path target) throws IOException {
    PluginJar jar = new PluginJar();
    for (ClassFile type : types) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      type.write(new DataOutputStream(bytes));
      jar.file(type.getName().replace('.', '/') + ".class", bytes.toByteArray());
    }
    return jar.write(target);
  }

  private static void strip(ClassFile type, String name, Surface surface) {
    type.getFields()
        .removeIf(
            field ->
                !isVisible(field.getAccessFlags()) || surface.hides(name, field.getName(), ""));
    type.getMethods()
        .removeIf(
            method ->
                !isVisible(method.getAccessFlags())
                    || surface.hides(name, method.getName(), parameters(method)));
    boolean sealed = type.getAttribute(SEALED) != null;
    strip(type.getAttributes());
    if (sealed) {
      seal(type);
    }
    type.getFields().forEach(field -> strip(field.getAttributes()));
    type.getMethods().forEach(method -> strip(method.getAttributes()));
    type.compact();
  }

  static void seal(ClassFile type) {
    type.addAttribute(new AttributeInfo(type.getConstPool(), SEALED, new byte[Short.BYTES]));
  }

  private static void strip(List<AttributeInfo> attributes) {
    attributes.removeIf(attribute -> !KEPT_ATTRIBUTES.contains(attribute.getName()));
  }

  private static String parameters(MethodInfo method) {
    return Descriptor.toString(method.getDescriptor()).replaceAll("[()]", "");
  }

  private static boolean isVisible(int flags) {
    return (flags & (AccessFlag.PUBLIC | AccessFlag.PROTECTED)) != 0;
  }

  /**
   * What would break a program that uses a baseline's declarations, be it recompiled or not. The
   * report is japicmp's, and is empty if nothing would.
   */
  static String breaks(Path baseline, List<Path> jars) {
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setNoAnnotations(true);
    options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setOldClassPath(List.of(baseline.toString()));
    options.setNewClassPath(
        Stream.concat(jars.stream().map(Path::toString), classPath().stream()).toList());
    List<JApiClass> broken = new ArrayList<>();
    StringBuilder newlySealed = new StringBuilder();
    for (JApiClass type :
        new JarArchiveComparator(options).compare(archives(List.of(baseline)), archives(jars))) {
      // japicmp does not know that programs cannot implement a sealed type.
      if (isSealed(type.getOldClass())) {
        allowNewMethods(type);
      } else if (type.getOldClass().isPresent() && isSealed(type.getNewClass())) {
        newlySealed.append(type.getFullyQualifiedName()).append(" has become sealed\n");
      }
      if (type.getOldClass().isPresent()
          && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
        broken.add(type);
      }
    }

    Options report = Options.newDefault();
    report.setOutputOnlyModifications(true);
    report.setOldArchives(archives(List.of(baseline)));
    report.setNewArchives(archives(jars));
    return newlySealed
        + (broken.isEmpty() ? "" : new StdoutOutputGenerator(report, broken).generate());
  }

  private static boolean isSealed(Optional<CtClass> type) {
    return type.map(present -> present.getAttribute(SEALED)).isPresent();
  }

  private static void allowNewMethods(JApiClass type) {
    type.getMethods().stream()
        .flatMap(method -> method.getCompatibilityChanges().stream())
        .filter(change -> change.getType() == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE)
        .forEach(change -> change.setSourceCompatible(true));
  }

  private static List<JApiCmpArchive> archives(List<Path> jars) {
    return jars.stream().map(jar -> new JApiCmpArchive(jar.toFile(), "")).toList();
  }
}
