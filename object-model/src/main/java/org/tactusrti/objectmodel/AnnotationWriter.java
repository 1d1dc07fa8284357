package org.tactusrti.objectmodel;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.tactusrti.objectmodel.Annotation.Kind;
import org.tactusrti.objectmodel.text.XmlElement;
import org.tactusrti.objectmodel.text.XmlWriter;

/** Writes {@link Annotation}s at the places in a document that {@link OmtWriter} comes to. */
final class AnnotationWriter {
  private final XmlWriter xml;
  private final Map<Kind, List<Annotation>> byKind = new EnumMap<>(Kind.class);
  private final Map<Subject, Annotation> bySubject = new HashMap<>();

  private record Subject(Kind kind, String className, String name) {}

  AnnotationWriter(XmlWriter xml, List<Annotation> annotations) {
    this.xml = xml;
    for (Annotation row : annotations) {
      if (bySubject.putIfAbsent(new Subject(row.kind(), row.className(), row.name()), row)
          == null) {
        byKind.computeIfAbsent(row.kind(), kind -> new ArrayList<>()).add(row);
      }
    }
  }

  /** The fields of the class, member or dimension whose element is open. */
  void fields(Kind kind, String className, String name) throws XMLStreamException {
    fields(kind, className, name, kind.fields);
  }

  void fields(Kind kind, String className, String name, List<String> which)
      throws XMLStreamException {
    Annotation row = bySubject.get(new Subject(kind, className, name));
    for (XmlElement field : row == null ? List.<XmlElement>of() : row.fields()) {
      if (which.contains(field.name())) {
        field(field);
      }
    }
  }

  /** Writes nothing for a table without rows. */
  void tableIfAny(String table) throws XMLStreamException {
    if (byKind.keySet().stream().anyMatch(kind -> kind.table.equals(table))) {
      table(table);
    }
  }

  /** Writes all six tables, even empty ones, because other tools expect them. */
  void datatypes() throws XMLStreamException {
    xml.open("dataTypes");
    for (Kind kind : Kind.ALL) {
      if (kind.isDatatype()) {
        table(kind.table);
      }
    }
    xml.close();
  }

  private void table(String table) throws XMLStreamException {
    xml.open(table);
    for (Map.Entry<Kind, List<Annotation>> rows : byKind.entrySet()) {
      if (rows.getKey().table.equals(table)) {
        for (Annotation row : rows.getValue()) {
          row(row);
        }
      }
    }
    xml.close();
  }

  private void row(Annotation row) throws XMLStreamException {
    xml.open(row.kind().element);
    if (!row.kind().nameField().isEmpty()) {
      xml.text(row.kind().nameField(), row.name());
    }
    for (XmlElement field : row.fields()) {
      field(field);
    }
    xml.close();
  }

  private void field(XmlElement field) throws XMLStreamException {
    if (field.children().isEmpty()) {
      xml.text(field.name(), field.text());
    } else {
      xml.open(field.name());
      for (XmlElement inner : field.children()) {
        field(inner);
      }
      xml.close();
    }
  }
}
