package org.tactusrti.objectmodel.text;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;

/** What an XML document has used of the {@link FomLimits}, with all that its DOCTYPE adds to it. */
final class XmlLimitCounter {
  private final Map<String, Integer> declaredAttributes = new HashMap<>();
  private int items;
  private long attributeCharacters;
  private int doctypeCharacters;
  private int entities;

  /** Measures the DOCTYPE in the text, because the parser does not say how far it has read. */
  void addDoctype(String document) {
    int start = -1;
    int depth = 0;
    int at = 0;
    while (at < document.length() && (start < 0 || depth > 0)) {
      char c = document.charAt(at);
      if (document.startsWith("<!--", at)) {
        at = after(document, "-->", at + "<!--".length());
      } else if (document.startsWith("<?", at)) {
        at = after(document, "?>", at);
      } else if (c == '"' || c == '\'') {
        at = after(document, String.valueOf(c), at + 1);
      } else {
        start = start < 0 && c == '<' ? at : start;
        depth += c == '<' ? 1 : c == '>' ? -1 : 0;
        at++;
      }
    }
    doctypeCharacters = at - start;
  }

  private static int after(String document, String end, int from) {
    int at = document.indexOf(end, from);
    return at < 0 ? document.length() : at + end.length();
  }

  /** The parser recurses through entities that refer to each other. */
  void addEntity() {
    entities++;
  }

  void declareAttribute(String element) {
    declaredAttributes.merge(element, 1, Integer::sum);
  }

  /** The parser looks at each declared attribute, and supplies its default, at every element. */
  void addElement(String name, Attributes attributes) {
    items += 1 + Math.max(attributes.getLength(), declaredAttributes.getOrDefault(name, 0));
    for (int i = 0; i < attributes.getLength(); i++) {
      attributeCharacters += attributes.getValue(i).length();
    }
  }

  /** The limit that has been passed, in words; null if none has. */
  @Nullable String excess() {
    if (items > FomLimits.ITEMS) {
      return excess(FomLimits.ITEMS, "XML elements and attributes");
    }
    if (attributeCharacters > FomLimits.FILE_BYTES) {
      return excess(FomLimits.FILE_BYTES, "characters in XML attributes, with their defaults");
    }
    if (doctypeCharacters > FomLimits.DOCTYPE_CHARACTERS) {
      return excess(FomLimits.DOCTYPE_CHARACTERS, "characters in the DOCTYPE");
    }
    return entities > FomLimits.ENTITIES ? excess(FomLimits.ENTITIES, "XML entities") : null;
  }

  private static String excess(int limit, String what) {
    return FomLimits.excess(limit, what, "a FOM module");
  }
}
