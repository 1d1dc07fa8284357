package org.tactusrti.federationtests.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The declarations that a program may use. They are read from the sources, since only those have
 * the tag {@code @hidden}.
 */
final class Surface {
  /** Modifiers that neither a caller nor a subclass can tell. */
  private static final Set<Modifier> UNSEEN =
      Set.of(Modifier.SYNCHRONIZED, Modifier.VOLATILE, Modifier.TRANSIENT, Modifier.STRICTFP);

  private static final Pattern ANNOTATION = Pattern.compile("@[\\w.]+ ?");

  /** By a type's full name: its own declaration, then those of its members. */
  final Map<String, List<String>> types = new TreeMap<>();

  /**
   * The members that are left out, as {@code type#name/arity}; a constructor's name is "<init>".
   */
  final Set<String> hidden = new TreeSet<>();

  private final Elements elements;

  private Surface(Elements elements) {
    this.elements = elements;
  }

  /** The surface of these source files, which refer to one another and to this JVM's classes. */
  static Surface of(List<Path> sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      List<String> options =
          List.of(
              "-proc:none",
              "-cp",
              System.getProperty(
                  "surefire.test.class.path", System.getProperty("java.class.path")));
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      Surface surface = new Surface(task.getElements());
      ElementFilter.typesIn(task.analyze()).forEach(surface::add);
      return surface;
    }
  }

  private void add(TypeElement type) {
    if (!isVisible(type) || isHidden(type)) {
      return;
    }
    List<String> lines = new ArrayList<>();
    for (Element member : type.getEnclosedElements()) {
      if (member instanceof TypeElement nested) {
        add(nested);
      } else if (isVisible(member) && isHidden(member)) {
        int arity = member instanceof ExecutableElement method ? method.getParameters().size() : 0;
        hidden.add(type + "#" + member.getSimpleName() + "/" + arity);
      } else if (isVisible(member) && member instanceof ExecutableElement method) {
        lines.add(describe(method));
      } else if (isVisible(member) && member.getKind().isField()) {
        lines.add(modifiers(member) + member.asType() + " " + member.getSimpleName());
      }
    }
    lines.add(0, describe(type));
    // Where an annotation is printed depends on the JDK, so they go before the lines are sorted.
    lines.replaceAll(line -> ANNOTATION.matcher(line).replaceAll(""));
    lines.subList(1, lines.size()).sort(null);
    types.put(type.toString(), lines);
  }

  private static boolean isVisible(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || element.getModifiers().contains(Modifier.PROTECTED);
  }

  private boolean isHidden(Element element) {
    String comment = elements.getDocComment(element);
    return comment != null && comment.contains("@hidden");
  }

  private static String describe(TypeElement type) {
    List<TypeMirror> parents = new ArrayList<>(type.getInterfaces());
    if (type.getKind() == ElementKind.CLASS
        && !type.getSuperclass().toString().equals("java.lang.Object")) {
      parents.add(0, type.getSuperclass());
    }
    return modifiers(type)
        + type.getKind().name().toLowerCase(Locale.ROOT)
        + " "
        + type.getSimpleName()
        + variables(type, "")
        + list(" is ", parents.stream(), "");
  }

  private static String describe(ExecutableElement method) {
    boolean constructor = method.getSimpleName().contentEquals("<init>");
    String parameters =
        method.getParameters().stream().map(one -> one.asType().toString()).collect(joining(", "));
    return modifiers(method)
        + variables(method, " ")
        + (constructor ? "new" : method.getReturnType() + " " + method.getSimpleName())
        + "("
        + (method.isVarArgs() ? parameters.replaceAll("\\[]$", "...") : parameters)
        + ")"
        + list(" throws ", method.getThrownTypes().stream(), "");
  }

  private static String variables(Parameterizable generic, String after) {
    return list(
        "<",
        generic.getTypeParameters().stream()
            .map(
                variable ->
                    variable
                        + list(
                            " extends ",
                            variable.getBounds().stream()
                                .filter(bound -> !bound.toString().endsWith("Object")),
                            "")),
        ">" + after);
  }

  private static String modifiers(Element element) {
    return element.getModifiers().stream()
        .filter(modifier -> modifier != Modifier.PUBLIC && !UNSEEN.contains(modifier))
        .map(modifier -> modifier + " ")
        .collect(joining());
  }

  private static String list(String before, Stream<?> items, String after) {
    String joined = items.map(Object::toString).collect(joining(", "));
    return joined.isEmpty() ? "" : before + joined + after;
  }
}
