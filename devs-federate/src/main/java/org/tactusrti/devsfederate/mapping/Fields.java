package org.tactusrti.devsfederate.mapping;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.devsfederate.codec.ValueCodec;

/** How a port's values are spread over the parameters or attributes of a class. Immutable. */
public final class Fields {
  /** The field that takes the whole value, or null if each component has its own. */
  final @Nullable String whole;

  final Map<String, String> names;

  /** The user's own codecs, by the name of a component or by {@link #whole}. */
  final Map<String, ValueCodec> codecs;

  final @Nullable String objectName;

  private Fields(
      @Nullable String whole,
      Map<String, String> names,
      Map<String, ValueCodec> codecs,
      @Nullable String objectName) {
    this.whole = whole;
    this.names = names;
    this.codecs = codecs;
    this.objectName = objectName;
  }

  /**
   * Each component of a record is the field of its name, or failing that of its name with a capital
   * first letter.
   */
  public static Fields components() {
    return new Fields(null, Map.of(), Map.of(), null);
  }

  /** The whole value is this one field. */
  public static Fields whole(String field) {
    return new Fields(field, Map.of(), Map.of(), null);
  }

  /** The whole value is this one field, in an encoding of your own. */
  public static Fields whole(String field, ValueCodec codec) {
    return new Fields(field, Map.of(), Map.of(field, codec), null);
  }

  /** This component is the field of another name. */
  public Fields rename(String component, String field) {
    requireComponents();
    return new Fields(null, with(names, component, field), codecs, objectName);
  }

  /** This component has an encoding of your own. */
  public Fields codec(String component, ValueCodec codec) {
    requireComponents();
    return new Fields(null, names, with(codecs, component, codec), objectName);
  }

  /** This component, a string, is no attribute but the name of the object. */
  public Fields objectName(String component) {
    requireComponents();
    return new Fields(null, names, codecs, component);
  }

  private void requireComponents() {
    if (whole != null) {
      throw new IllegalStateException(
          "the whole value goes to "
              + whole
              + "; to map its components, start from Fields.components()");
    }
  }

  private static <V> Map<String, V> with(Map<String, V> map, String key, V value) {
    Map<String, V> copy = new HashMap<>(map);
    copy.put(key, value);
    return Map.copyOf(copy);
  }
}
