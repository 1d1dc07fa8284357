package org.tactusrti.cli.run;

import static java.util.stream.Collectors.joining;

import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tactusrti.wire.Text;

/** Fills a model's record of parameters from text. Its no-argument constructor gives defaults. */
final class ParameterRecord {
  private static final Map<Class<?>, Function<String, Object>> PARSERS =
      Map.of(
          Integer.class,
          Integer::valueOf,
          Long.class,
          Long::valueOf,
          Double.class,
          Double::valueOf,
          Boolean.class,
          text -> oneOf(List.of(true, false), text),
          String.class,
          text -> text,
          Path.class,
          text -> Path.of(text));

  private ParameterRecord() {}

  static Object of(Class<?> type, Map<String, String> given) {
    RecordComponent[] components = type.getRecordComponents();
    List<String> names = Stream.of(components).map(RecordComponent::getName).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw new UnusableModel(
            "no parameter named " + Text.quote(name) + "; there are " + String.join(", ", names));
      }
    }
    try {
      Object[] values = new Object[components.length];
      for (int i = 0; i < values.length; i++) {
        String text = given.get(names.get(i));
        values[i] = text == null ? defaultOf(components[i]) : parse(components[i], text);
      }
      Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class[]::new);
      return opened(type.getDeclaredConstructor(types)).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new UnusableModel("the model refuses its parameters", e);
    }
  }

  private static Object defaultOf(RecordComponent component) throws ReflectiveOperationException {
    try {
      Object defaults =
          opened(component.getDeclaringRecord().getDeclaredConstructor()).newInstance();
      return opened(component.getAccessor()).invoke(defaults);
    } catch (NoSuchMethodException e) {
      String name = component.getName();
      throw new UnusableModel(
          "parameter " + name + " has no default; give --set " + name + "=VALUE");
    }
  }

  private static Object parse(RecordComponent component, String text) {
    Class<?> type = component.getType();
    Function<String, Object> parser =
        type.isEnum()
            ? constant -> oneOf(List.of(type.getEnumConstants()), constant)
            : PARSERS.get(MethodType.methodType(type).wrap().returnType());
    String parameter =
        "parameter %s, of type %s,".formatted(component.getName(), type.getSimpleName());
    if (parser == null) {
      throw new UnusableModel(parameter + " cannot be set from the command line");
    }
    try {
      return parser.apply(text);
    } catch (IllegalArgumentException e) {
      String remedy = e instanceof NumberFormatException ? "" : "; " + e.getMessage();
      throw new UnusableModel(parameter + " cannot be " + Text.quote(text) + remedy);
    }
  }

  private static Object oneOf(List<?> choices, String text) {
    for (Object choice : choices) {
      if (spelling(choice).equals(text)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        choices.stream().map(ParameterRecord::spelling).collect(joining(", ", "give one of ", "")));
  }

  private static String spelling(Object choice) {
    return choice instanceof Enum<?> constant ? constant.name() : choice.toString();
  }

  private static <M extends AccessibleObject> M opened(M member) {
    member.setAccessible(true);
    return member;
  }
}
