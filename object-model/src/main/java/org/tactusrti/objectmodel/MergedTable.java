package org.tactusrti.objectmodel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.ModuleTables.Row;
import org.tactusrti.objectmodel.text.FomException;

/** A table of named values in the course of a merge. Rows keep the order of their first mention. */
final class MergedTable<V> {
  private final String noun;
  private final Map<String, Entry<V>> entries;

  /** A row that is not {@code declared} has only been referred to. */
  private record Entry<V>(@Nullable V value, boolean declared, boolean ofMim, FomModule source) {}

  MergedTable(String noun) {
    this.noun = noun;
    this.entries = new LinkedHashMap<>();
  }

  MergedTable(MergedTable<V> original) {
    this.noun = original.noun;
    this.entries = new LinkedHashMap<>(original.entries);
  }

  /** Returns whether the table gained anything. */
  boolean declare(List<Row<V>> rows, FomModule source, boolean isMim) throws FomException {
    boolean gained = false;
    for (Row<V> row : rows) {
      gained |= declare(row.name(), row.value(), source, isMim);
    }
    return gained;
  }

  /** Returns whether the table gained anything. A repeat of a row of the MIM is ignored. */
  boolean declare(String name, @Nullable V value, FomModule source, boolean isMim)
      throws FomException {
    Entry<V> known = entries.get(name);
    if (known != null && known.declared) {
      if (known.ofMim || value == null || value.equals(known.value)) {
        return false;
      }
      if (known.value != null) {
        throw FomException.inconsistent(
            "%s %s is %s in %s but %s in %s; make them agree"
                .formatted(
                    noun, name, known.value, known.source.location(), value, source.location()));
      }
    }
    entries.put(name, new Entry<>(value, true, isMim, source));
    return true;
  }

  /** Keeps a place for a row that a later module may declare. */
  void refer(String name, FomModule source) {
    if (!entries.containsKey(name)) {
      entries.put(name, new Entry<>(null, false, false, source));
    }
  }

  @Nullable V value(String name) {
    Entry<V> entry = entries.get(name);
    return entry == null ? null : entry.value;
  }

  V valueOr(String name, V fallback) {
    V value = value(name);
    return value == null ? fallback : value;
  }

  /** The module that gave a row its value. */
  FomModule source(String name) {
    return requireNonNull(entries.get(name)).source;
  }

  boolean contains(String name) {
    return entries.containsKey(name);
  }

  List<String> names() {
    return new ArrayList<>(entries.keySet());
  }

  /** By name, the module that first referred to each row that none declares. */
  Map<String, FomModule> undeclared() {
    Map<String, FomModule> found = new LinkedHashMap<>();
    for (Map.Entry<String, Entry<V>> row : entries.entrySet()) {
      if (!row.getValue().declared) {
        found.put(row.getKey(), row.getValue().source);
      }
    }
    return found;
  }
}
