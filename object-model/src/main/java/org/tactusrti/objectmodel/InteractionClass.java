package org.tactusrti.objectmodel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An interaction class of one {@link ObjectModel}. Immutable. A merge makes new instances, so keep
 * the handle, which lasts, rather than the instance.
 */
public final class InteractionClass {
  private final int handle;
  private final String name;
  private final @Nullable InteractionClass parent;
  private final Members<Parameter> parameters;
  private final DeliveryOrder order;
  private final boolean reliable;
  private final List<Integer> dimensions;

  InteractionClass(
      MergedClasses.Entry entry,
      @Nullable InteractionClass parent,
      Members.Table<Parameter> modelWide,
      boolean reliable,
      List<Integer> dimensions) {
    this.handle = entry.handle();
    this.name = entry.definition().name();
    this.parent = parent;
    this.parameters = new Members<>(parent == null ? null : parent.parameters, entry, modelWide);
    this.order = entry.definition().delivery().order();
    this.reliable = reliable;
    this.dimensions = List.copyOf(dimensions);
  }

  public int handle() {
    return handle;
  }

  /** Fully qualified, with the root. */
  public String name() {
    return name;
  }

  /** Null for the root. */
  public @Nullable InteractionClass parent() {
    return parent;
  }

  /** Every available parameter, inherited ones first. */
  public List<Parameter> parameters() {
    return parameters.all();
  }

  /** Null unless available at this class. */
  public @Nullable Parameter parameter(String parameterName) {
    return parameters.get(parameterName);
  }

  /** Null unless available at this class. Takes a step for each superclass. */
  public @Nullable Parameter parameter(int parameterHandle) {
    return parameters.get(parameterHandle);
  }

  /** Whether this is the given class or one of its descendants. */
  public boolean isA(int classHandle) {
    return handle == classHandle || (parent != null && parent.isA(classHandle));
  }

  public DeliveryOrder order() {
    return order;
  }

  public boolean reliable() {
    return reliable;
  }

  /** The handles of its available dimensions, ascending. */
  public List<Integer> dimensions() {
    return dimensions;
  }

  @Override
  public String toString() {
    return name;
  }
}
