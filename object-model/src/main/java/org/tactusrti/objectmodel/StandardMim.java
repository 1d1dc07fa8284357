package org.tactusrti.objectmodel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import org.tactusrti.objectmodel.Annotation.Kind;
import org.tactusrti.objectmodel.ClassDefinition.Detail;
import org.tactusrti.objectmodel.ClassDefinition.Member;
import org.tactusrti.objectmodel.ModuleTables.DimensionRow;
import org.tactusrti.objectmodel.ModuleTables.Row;
import org.tactusrti.objectmodel.text.XmlElement;

/**
 * Builds the standard MIM from {@code standard-mim.txt}. It is an outline and not XML so that a
 * process which reads no FOM file never pays for starting the XML parser.
 */
final class StandardMim {
  private static final String NAME = "HLAstandardMIM";
  private static final Set<String> DATATYPES = new HashSet<>();
  static final FomModule MODULE = new StandardMim().module();

  private final List<ClassDefinition> objects = new ArrayList<>();
  private final List<ClassDefinition> interactions = new ArrayList<>();
  private final List<Annotation> annotations = new ArrayList<>();

  private record Line(int indent, List<String> words, List<Line> inner) {}

  private StandardMim() {}

  static boolean definesDatatype(String name) {
    return DATATYPES.contains(name);
  }

  private FomModule module() {
    List<DimensionRow> dimensions = new ArrayList<>();
    for (Line line : outline()) {
      List<String> words = line.words;
      switch (words.get(0)) {
        case "object" -> addClass(line, "", objects);
        case "interaction" -> addClass(line, "", interactions);
        case "dimension" -> {
          Long bound = words.size() > 3 ? Long.valueOf(words.get(3)) : null;
          dimensions.add(new DimensionRow(words.get(1), bound, DefaultRange.EXCLUDED));
          addUse(Kind.DIMENSION, "", words.get(1), words.get(2));
        }
        case "basic" -> addDatatype(Kind.BASIC, line, List.of("size", "endian"));
        case "simple" -> addDatatype(Kind.SIMPLE, line, List.of("representation", "units"));
        case "enumerated" -> addDatatype(Kind.ENUMERATED, line, List.of("representation"));
        case "array" -> addDatatype(Kind.ARRAY, line, Kind.ARRAY.fields);
        case "record" -> addDatatype(Kind.FIXED_RECORD, line, List.of("encoding"));
        default -> throw new IllegalStateException("unknown line in the MIM: " + words);
      }
    }
    List<Row<Boolean>> transportations =
        List.of(
            new Row<>(DeliverySettings.RELIABLE, true),
            new Row<>(DeliverySettings.BEST_EFFORT, false));
    return new FomModule(
        ModuleOrigin.named(NAME),
        new ModuleTables(
            objects, interactions, dimensions, transportations, List.of(), null, false),
        annotations,
        List.of());
  }

  private void addUse(Kind kind, String className, String name, String datatype) {
    annotations.add(
        new Annotation(
            kind, className, name, List.of(Annotation.text(Annotation.DATATYPE, datatype))));
  }

  /** The words after the name are these fields. The lines inside are the kind's last field. */
  private void addDatatype(Kind kind, Line line, List<String> names) {
    List<XmlElement> fields = fields(names, line.words.subList(2, line.words.size()));
    String part = kind.fields.get(kind.fields.size() - 1);
    for (Line inner : line.inner) {
      fields.add(Annotation.part(part, fields(Annotation.partFields(part), inner.words)));
    }
    annotations.add(new Annotation(kind, "", line.words.get(1), fields));
    DATATYPES.add(line.words.get(1));
  }

  private static List<XmlElement> fields(List<String> names, List<String> words) {
    List<XmlElement> fields = new ArrayList<>();
    for (int i = 0; i < words.size(); i++) {
      fields.add(Annotation.text(names.get(i), words.get(i)));
    }
    return fields;
  }

  private void addClass(Line line, String prefix, List<ClassDefinition> classes) {
    String kind = line.words.get(0);
    String name = prefix.concat(line.words.get(1));
    List<Member> members = new ArrayList<>();
    List<Line> subclasses = new ArrayList<>();
    for (Line inner : line.inner) {
      String first = inner.words.get(0);
      if (first.equals(kind)) {
        subclasses.add(inner);
      } else {
        members.add(new Member(first, delivery(inner)));
        addUse(
            kind.equals("object") ? Kind.ATTRIBUTE : Kind.PARAMETER,
            name,
            first,
            inner.words.get(1));
      }
    }
    Detail detail = kind.equals("object") && members.isEmpty() ? Detail.DESCRIBED : Detail.DEFINED;
    classes.add(new ClassDefinition(name, detail, delivery(line), members));
    for (Line subclass : subclasses) {
      addClass(subclass, name.concat("."), classes);
    }
  }

  private static DeliverySettings delivery(Line line) {
    List<String> dimensions = new ArrayList<>(line.words.subList(2, line.words.size()));
    DeliveryOrder order =
        dimensions.remove("timestamp") ? DeliveryOrder.TIMESTAMP : DeliveryOrder.RECEIVE;
    return new DeliverySettings(order, DeliverySettings.RELIABLE, dimensions);
  }

  private static List<Line> outline() {
    List<Line> top = new ArrayList<>();
    StringTokenizer lines = new StringTokenizer(resource(), "\r\n");
    while (lines.hasMoreTokens()) {
      String text = lines.nextToken();
      if (text.startsWith("#")) {
        continue;
      }
      String content = text.stripLeading();
      Line line =
          new Line(
              text.length() - content.length(), List.of(content.split(" ", -1)), new ArrayList<>());
      List<Line> siblings = top;
      while (!siblings.isEmpty() && siblings.get(0).indent < line.indent) {
        siblings = siblings.get(siblings.size() - 1).inner;
      }
      siblings.add(line);
    }
    return top;
  }

  private static String resource() {
    try (InputStream in = StandardMim.class.getResourceAsStream("standard-mim.txt")) {
      return new String(requireNonNull(in, "standard-mim.txt is missing").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
