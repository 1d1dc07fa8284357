package org.tactusrti.objectmodel.text;

import java.io.FilterReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/**
 * Parses an OMT document into {@link XmlElement}s with the JDK's own parser, and words every
 * refusal of its syntax.
 */
final class XmlParser {
  private static final Set<String> PROSE = Set.of("semantics", "modelIdentification", "notes");
  private static final String TRUNCATED = "the file ends too early; is it truncated?";

  /** These are set here because the JDK's defaults differ between versions. */
  private static final Map<String, String> JDK_LIMITS =
      Map.of(
          "jdk.xml.entityExpansionLimit", "64000",
          "jdk.xml.totalEntitySizeLimit", "1000000",
          "jdk.xml.maxGeneralEntitySizeLimit", "1000000",
          "jdk.xml.maxParameterEntitySizeLimit", "65536",
          "jdk.xml.entityReplacementLimit", "1000000",
          "jdk.xml.elementAttributeLimit", "200");

  private final FomText text;
  private final XmlLimitCounter counter = new XmlLimitCounter();
  private final Deque<XmlElement> open = new ArrayDeque<>();
  private final ChunkedText characters = new ChunkedText();
  private String prefix = "";
  private boolean inDoctype;
  private boolean exhausted;
  private @Nullable Locator locator;
  private @Nullable XmlElement root;

  private XmlParser(FomText text) {
    this.text = text;
  }

  /** Returns the {@code objectModel} element; any other root is refused. */
  static XmlElement parse(FomText text) throws FomException {
    return trimmed(new XmlParser(text).parse());
  }

  /**
   * Trims the attributes only now that the JDK's parser is gone, whose buffer can be twice as large
   * as the longest of them.
   */
  private static XmlElement trimmed(XmlElement element) {
    List<XmlElement> children = element.children();
    for (int i = 0; i < children.size(); i++) {
      children.set(i, trimmed(children.get(i)));
    }
    return new XmlElement(
        element.name(), element.line(), FomText.trim(element.text()), List.copyOf(children));
  }

  private XmlElement parse() throws FomException {
    try {
      newReader(new Handler()).parse(new InputSource(new Content()));
    } catch (SAXParseException e) {
      if (exhausted && root == null && !text.content().endsWith("objectModel>")) {
        throw text.error(text.lastLine(), TRUNCATED);
      }
      throw text.error(fileLine(e.getLineNumber()), "not well-formed XML: " + e.getMessage());
    } catch (SAXException e) {
      throw e.getException() instanceof FomException refusal
          ? refusal
          : text.error(line(), "not well-formed XML: " + e.getMessage());
    } catch (IOException e) {
      throw text.error(text.lastLine(), TRUNCATED);
    }
    if (root == null) {
      throw text.error(text.lastLine(), TRUNCATED);
    }
    return root;
  }

  private static XMLReader newReader(Handler handler) {
    try {
      // Not namespace-aware: files in use have several namespaces, none, or undeclared prefixes.
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      XMLReader reader = factory.newSAXParser().getXMLReader();
      reader.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
      reader.setFeature("http://xml.org/sax/features/external-general-entities", false);
      reader.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
      reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
      reader.setProperty("http://xml.org/sax/properties/declaration-handler", handler);
      for (Map.Entry<String, String> limit : JDK_LIMITS.entrySet()) {
        reader.setProperty(limit.getKey(), limit.getValue());
      }
      reader.setContentHandler(handler);
      reader.setErrorHandler(handler);
      return reader;
    } catch (ParserConfigurationException | SAXException e) {
      throw new IllegalStateException("the JDK's XML parser lacks a standard feature", e);
    }
  }

  private int line() {
    return fileLine(locator == null ? 1 : locator.getLineNumber());
  }

  private int fileLine(int contentLine) {
    return Math.max(contentLine, 1) + text.firstLine() - 1;
  }

  private void checkRoot(String name, Attributes attributes) throws SAXException {
    int colon = name.indexOf(':');
    prefix = name.substring(0, colon + 1);
    String namespace =
        attributes.getValue(colon < 0 ? "xmlns" : "xmlns:" + name.substring(0, colon));
    if (!name.equals(prefix + "objectModel")) {
      throw refuse("not an object model: the root element is <" + name + ">, not <objectModel>");
    }
    if (namespace != null && !namespace.isBlank() && !namespace.contains("1516")) {
      throw refuse("not an object model: " + namespace + " is no IEEE 1516 namespace");
    }
  }

  private SAXException refuse(String cause) {
    return new SAXException(text.error(line(), cause));
  }

  private void requireWithinLimits() throws SAXException {
    String excess = counter.excess();
    if (excess != null) {
      throw refuse(excess);
    }
  }

  private final class Content extends FilterReader {
    Content() {
      super(text.reader());
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      exhausted = count < 0;
      if (exhausted && inDoctype) {
        // JDK 17 prints a stack trace if it meets the end of input there itself.
        throw new IOException(TRUNCATED);
      }
      return count;
    }
  }

  private final class Handler extends DefaultHandler2 {
    @Override
    public void setDocumentLocator(Locator documentLocator) {
      locator = documentLocator;
    }

    @Override
    public void startDTD(String name, @Nullable String publicId, @Nullable String systemId)
        throws SAXException {
      inDoctype = true;
      counter.addDoctype(text.content());
      requireWithinLimits();
    }

    @Override
    public void internalEntityDecl(String name, String value) throws SAXException {
      counter.addEntity();
      requireWithinLimits();
    }

    @Override
    public void attributeDecl(
        String element, String name, String type, @Nullable String mode, @Nullable String value) {
      counter.declareAttribute(element);
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes)
        throws SAXException {
      int line = line();
      if (open.isEmpty()) {
        inDoctype = false;
        checkRoot(name, attributes);
      } else if (open.size() == FomLimits.DEPTH) {
        throw new SAXException(text.tooDeep(line));
      }
      counter.addElement(name, attributes);
      requireWithinLimits();
      List<XmlElement> children = new ArrayList<>();
      for (int i = 0; i < attributes.getLength(); i++) {
        String attribute = attributes.getQName(i);
        // The namespace of the root's prefix is shown as the default one.
        boolean namespace = open.isEmpty() && (attribute + ":").equals("xmlns:" + prefix);
        children.add(
            namespace ? 0 : children.size(),
            new XmlElement(
                namespace ? "xmlns" : attribute, line, attributes.getValue(i), List.of()));
      }
      // Another prefix marks a vendor's extension, and stays so that it matches no OMT name.
      String omtName = name.startsWith(prefix) ? name.substring(prefix.length()) : name;
      open.push(new XmlElement(omtName, line, "", children));
      characters.clear();
    }

    @Override
    public void characters(char[] buffer, int start, int length) {
      characters.write(buffer, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
      XmlElement started = open.pop();
      List<XmlElement> children = started.children().isEmpty() ? List.of() : started.children();
      XmlElement element =
          new XmlElement(started.name(), started.line(), FomText.trim(characters.take()), children);
      if (open.isEmpty()) {
        root = element;
      } else {
        open.getFirst().children().add(element);
      }
    }

    /** Outside prose, a skipped entity could hide part of a name, or whole classes. */
    @Override
    public void skippedEntity(String name) throws SAXException {
      if (!inDoctype && open.stream().noneMatch(element -> PROSE.contains(element.name()))) {
        throw refuse(
            "entity &"
                + name
                + "; is defined outside this file and is never fetched; put its text"
                + " in its place");
      }
    }
  }
}
