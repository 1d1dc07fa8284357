package org.tactusrti.objectmodel;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object class of one {@link ObjectModel}. Immutable. A merge makes new instances, so keep the
 * handle, which lasts, rather than the instance.
 */
public final class ObjectClass {
  private final int handle;
  private final String name;
  private final @Nullable ObjectClass parent;
  private final Members<Attribute> attributes;

  ObjectClass(
      MergedClasses.Entry entry, @Nullable ObjectClass parent, Members.Table<Attribute> modelWide) {
    this.handle = entry.handle();
    this.name = entry.definition().name();
    this.parent = parent;
    this.attributes = new Members<>(parent == null ? null : parent.attributes, entry, modelWide);
  }

  public int handle() {
    return handle;
  }

  /** Fully qualified, with the root. */
  public String name() {
    return name;
  }

  /** Null for the root. */
  public @Nullable ObjectClass parent() {
    return parent;
  }

  /** Every available attribute, inherited ones first. */
  public List<Attribute> attributes() {
    return attributes.all();
  }

  /** Null unless available at this class. Also knows HLA 1.3's {@code privilegeToDelete}. */
  public @Nullable Attribute attribute(String attributeName) {
    Attribute attribute = attributes.get(attributeName);
    return attribute == null && ClassKind.isPrivilegeSpelling(attributeName)
        ? attributes.get(ClassKind.PRIVILEGE)
        : attribute;
  }

  /** Null unless available at this class. Takes a step for each superclass. */
  public @Nullable Attribute attribute(int attributeHandle) {
    return attributes.get(attributeHandle);
  }

  /** Whether this is the given class or one of its descendants. */
  public boolean isA(int classHandle) {
    return handle == classHandle || (parent != null && parent.isA(classHandle));
  }

  @Override
  public String toString() {
    return name;
  }
}
