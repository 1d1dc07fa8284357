package org.tactusrti.objectmodel.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An XML element, with its text trimmed. XML attributes appear as children, because the 2000 syntax
 * says with attributes what the later ones say with elements.
 */
public record XmlElement(String name, int line, String text, List<XmlElement> children) {

  public @Nullable XmlElement child(String childName) {
    for (int i = 0, count = children.size(); i < count; i++) {
      XmlElement child = children.get(i);
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  public List<XmlElement> children(String childName) {
    List<XmlElement> found = new ArrayList<>();
    for (int i = 0, count = children.size(); i < count; i++) {
      XmlElement child = children.get(i);
      if (child.name.equals(childName)) {
        found.add(child);
      }
    }
    return found;
  }

  /** The {@code row} elements inside every child called {@code table}. */
  public List<XmlElement> rows(String table, String row) {
    List<XmlElement> found = new ArrayList<>();
    for (XmlElement child : children(table)) {
      found.addAll(child.children(row));
    }
    return found;
  }

  /** The text of a child; empty if there is none. */
  public String text(String childName) {
    XmlElement child = child(childName);
    return child == null ? "" : child.text;
  }

  /** Like {@link #text(String)}, but also empty for the OMT's "NA", not applicable. */
  public String value(String childName) {
    String value = text(childName);
    return value.equalsIgnoreCase("NA") ? "" : value;
  }

  // A record's own equals and hashCode take milliseconds to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof XmlElement that
        && name.equals(that.name)
        && line == that.line
        && text.equals(that.text)
        && children.equals(that.children);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * name.hashCode() + text.hashCode()) + children.hashCode();
  }
}
