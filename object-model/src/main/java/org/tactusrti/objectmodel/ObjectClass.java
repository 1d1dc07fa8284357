package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.Collections;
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
  private final List<Attribute> attributes;
  private final ClassTree tree;
  private final int position;

  /** All the attributes of the model. */
  private final Attribute[] byHandle;

  ObjectClass(
      MergedClasses.Entry entry,
      @Nullable ObjectClass parent,
      ClassTree tree,
      Attribute[] byHandle,
      List<Attribute> declared) {
    this.handle = entry.handle();
    this.name = entry.definition().name();
    this.parent = parent;
    this.tree = tree;
    this.position = tree.start[handle];
    this.byHandle = byHandle;
    List<Attribute> available = new ArrayList<>(parent == null ? List.of() : parent.attributes);
    available.addAll(declared);
    this.attributes = Collections.unmodifiableList(available);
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
    return attributes;
  }

  /** Null unless available at this class. Also knows HLA 1.3's {@code privilegeToDelete}. */
  public @Nullable Attribute attribute(String attributeName) {
    Attribute attribute = attribute(tree.member(name, attributeName));
    return attribute == null && ClassKind.isPrivilegeSpelling(attributeName)
        ? attribute(tree.member(name, ClassKind.PRIVILEGE))
        : attribute;
  }

  /** Null unless available at this class. */
  public @Nullable Attribute attribute(int attributeHandle) {
    return attributeHandle > 0
            && attributeHandle < byHandle.length
            && tree.memberStart[attributeHandle] <= position
            && position < tree.memberEnd[attributeHandle]
        ? byHandle[attributeHandle]
        : null;
  }

  /** Whether this is the given class or one of its descendants. */
  public boolean isA(int classHandle) {
    return classHandle > 0
        && classHandle < tree.start.length
        && tree.start[classHandle] <= position
        && position < tree.end[classHandle];
  }

  @Override
  public String toString() {
    return name;
  }
}
