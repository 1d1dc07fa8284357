package org.tactusrti.devsfederate.mapping;

import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devsfederate.codec.RecordType;
import org.tactusrti.devsfederate.codec.RecordType.Component;
import org.tactusrti.devsfederate.codec.ValueCodec;

/**
 * Turns the values of one port into the fields of one class, and back.
 *
 * @param <H> the handle of a parameter or of an attribute
 */
final class Translation<H> {
  interface Lookup<H> {
    H handle(String field) throws RTIexception;
  }

  /** A field, under the name that an error gives it, and the part of a value that it carries. */
  private record Field(String label, Class<?> type, UnaryOperator<Object> part, ValueCodec codec) {}

  private final Mapping mapping;
  private final Map<H, Field> fields = new LinkedHashMap<>();

  /** Null if the whole value is one field. */
  private final @Nullable RecordType record;

  /** Which component is the object's name, or -1. */
  private int nameIndex = -1;

  Translation(Mapping mapping, Lookup<H> lookup, EncoderFactory encoders) throws RTIexception {
    this.mapping = mapping;
    Fields given = mapping.fields();
    Type type = mapping.port().type();
    if (given.whole != null) {
      record = null;
      String label = label(given.whole);
      H handle = find(lookup, given.whole);
      if (handle == null) {
        throw mapping.fault("it has no " + label);
      }
      fields.put(
          handle,
          new Field(
              label,
              mapping.port().rawType(),
              value -> value,
              codec(given.whole, type, label, encoders)));
    } else {
      record = recordType(type);
      for (Component component : record.components()) {
        if (component.name().equals(given.objectName)) {
          takeAsName(component);
        } else {
          add(component, lookup, encoders);
        }
      }
    }
  }

  private RecordType recordType(Type type) {
    RecordType found =
        RecordType.of(type)
            .orElseThrow(
                () ->
                    mapping.fault(
                        "%s is not a record; name the one %s that takes it with Fields.whole"
                            .formatted(type.getTypeName(), mapping.kind().fieldWord)));
    Fields given = mapping.fields();
    List<String> components = found.components().stream().map(Component::name).toList();
    Stream.of(
            given.names.keySet().stream(),
            given.codecs.keySet().stream(),
            Stream.ofNullable(given.objectName))
        .flatMap(names -> names)
        .filter(name -> !components.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw mapping.fault(found + " has no component " + name + ", only " + components);
            });
    return found;
  }

  private void takeAsName(Component component) {
    if (mapping.kind() != Mapping.Kind.OBJECT) {
      throw mapping.fault(
          "an interaction has no object for component " + component.name() + " to name");
    } else if (component.accessor().getReturnType() != String.class) {
      throw mapping.fault("component " + component.name() + " must be a String to name the object");
    }
    nameIndex = fields.size();
  }

  private void add(Component component, Lookup<H> lookup, EncoderFactory encoders)
      throws RTIexception {
    String own = component.name();
    String renamed = mapping.fields().names.get(own);
    List<String> names =
        renamed != null
            ? List.of(renamed)
            : Stream.of(own, Character.toUpperCase(own.charAt(0)) + own.substring(1))
                .distinct()
                .toList();
    for (String name : names) {
      H handle = find(lookup, name);
      if (handle != null) {
        String label = label(name);
        Class<?> boxed =
            MethodType.methodType(component.accessor().getReturnType()).wrap().returnType();
        Field field =
            new Field(label, boxed, component::of, codec(own, component.type(), label, encoders));
        if (fields.put(handle, field) != null) {
          throw mapping.fault(label + " is mapped to both " + own + " and an earlier component");
        }
        return;
      }
    }
    throw mapping.fault(
        "it has no %s for component %s; name the right one with Fields.rename"
            .formatted(label(String.join(" or ", names)), own));
  }

  private @Nullable H find(Lookup<H> lookup, String name) throws RTIexception {
    try {
      return lookup.handle(name);
    } catch (NameNotFound e) {
      return null;
    }
  }

  private String label(String field) {
    return mapping.kind().fieldWord + " " + field;
  }

  private ValueCodec codec(String key, Type type, String label, EncoderFactory encoders) {
    ValueCodec own = mapping.fields().codecs.get(key);
    try {
      return own != null ? own : ValueCodec.of(type, encoders);
    } catch (IllegalArgumentException e) {
      throw mapping.fault(label + " needs a codec of your own: " + e.getMessage(), e);
    }
  }

  Set<H> handles() {
    return Collections.unmodifiableSet(fields.keySet());
  }

  /** The name of the object that a value is for. */
  String objectOf(Object value) {
    Object name =
        record != null && nameIndex >= 0
            ? record.components().get(nameIndex).of(value)
            : mapping.object();
    if (name == null) {
      throw mapping.fault("the object's name is null in " + value);
    }
    return (String) name;
  }

  Map<H, byte[]> encode(Object value) {
    Map<H, byte[]> encoded = new LinkedHashMap<>();
    fields.forEach((handle, field) -> encoded.put(handle, encode(field, value)));
    return encoded;
  }

  private byte[] encode(Field field, Object value) {
    try {
      return field.codec().encode(field.part().apply(value));
    } catch (RuntimeException e) {
      throw mapping.fault(field.label() + ": " + reason(e), e);
    }
  }

  /** The value that these fields make, for an object of this name if the port asks for that. */
  Object decode(Map<H, byte[]> encoded, String object) {
    List<Object> parts = new ArrayList<>();
    fields.forEach((handle, field) -> parts.add(decode(field, encoded.get(handle))));
    if (record == null) {
      return parts.get(0);
    }
    if (nameIndex >= 0) {
      parts.add(nameIndex, object);
    }
    try {
      return record.make(parts);
    } catch (IllegalArgumentException e) {
      throw mapping.fault(reason(e), e);
    }
  }

  private Object decode(Field field, byte @Nullable [] bytes) {
    if (bytes == null) {
      throw mapping.fault("one came without " + field.label());
    }
    Object part;
    try {
      part = field.codec().decode(bytes);
    } catch (DecoderException | RuntimeException e) {
      throw mapping.fault(field.label() + ": " + reason(e), e);
    }
    if (!field.type().isInstance(part)) {
      throw mapping.fault(
          field.label()
              + ": its codec gave "
              + part
              + ", which is not a "
              + field.type().getTypeName());
    }
    return part;
  }

  /** A codec's own exceptions have a full message. For any other, the class is named too. */
  private static String reason(Exception e) {
    return e instanceof DecoderException || e.getClass() == IllegalArgumentException.class
        ? String.valueOf(e.getMessage())
        : e.toString();
  }
}
