package org.tactusrti.devs;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects a round's outputs, and passes them on in the order of a trace. */
final class RoundTrace {
  private record Sent(Atomic model, String port, String value) {}

  private final Consumer<Event> trace;
  private final List<Sent> round = new ArrayList<>();

  RoundTrace(Consumer<Event> trace) {
    this.trace = trace;
  }

  void add(Atomic model, Output<?> port, Object value) {
    round.add(new Sent(model, port.name(), describe(value)));
  }

  void endRound(Moment moment) {
    round.sort(Comparator.comparingInt(sent -> sent.model().rank));
    round.forEach(
        sent ->
            trace.accept(
                new Event(
                    moment.time(),
                    moment.round(),
                    sent.model().path(),
                    sent.port(),
                    sent.value())));
    round.clear();
  }

  /**
   * The value's own text, unless that shows an identity, as arrays and classes without {@code
   * toString} do: an identity differs from run to run.
   */
  private static String describe(@Nullable Object value) {
    if (value == null) {
      return "null";
    } else if (value.getClass().isArray()) {
      return describeAll(
          IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)));
    }
    String text = String.valueOf(value);
    if (text.indexOf('@') < 0) {
      return text;
    } else if (value instanceof Collection<?> values) {
      return describeAll(values.stream());
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> describe(entry.getKey()) + "=" + describe(entry.getValue()))
          .collect(joining(", ", "{", "}"));
    } else if (value instanceof Record) {
      return Stream.of(value.getClass().getRecordComponents())
          .map(component -> component.getName() + "=" + describe(read(component, value)))
          .collect(joining(", ", value.getClass().getSimpleName() + "[", "]"));
    }
    return text.equals(value.getClass().getName() + "@" + Integer.toHexString(value.hashCode()))
        ? value.getClass().getSimpleName()
        : text;
  }

  private static String describeAll(Stream<?> values) {
    return values.map(RoundTrace::describe).collect(joining(", ", "[", "]"));
  }

  private static @Nullable Object read(RecordComponent component, Object record) {
    try {
      Method accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }
}
