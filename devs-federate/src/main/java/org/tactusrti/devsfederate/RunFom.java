package org.tactusrti.devsfederate;

import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.RTIexception;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;

/**
 * The FOM of a run: {@code Devs.xml}, and a generated module with two subclasses of the interaction
 * Y for each federate. Federates are given by their places in the plan.
 */
final class RunFom {
  private RunFom() {}

  /** The class of Y to which only this federate subscribes. */
  static String valueClass(int federate) {
    return "Y.To" + federate;
  }

  /** The class that only wakes this federate, which subscribes to it if it is optimistic. */
  static String wakeClass(int federate) {
    return "Y.Wake" + federate;
  }

  /** Whether the joined federation's FOM has the classes for so many federates already. */
  static boolean isLoaded(RTIambassador rti, int federates) throws RTIexception {
    try {
      var unused = rti.getInteractionClassHandle(wakeClass(federates - 1));
      return true;
    } catch (NameNotFound e) {
      return false;
    }
  }

  static URL[] modules(int federates) {
    StringBuilder xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010"><interactions>
            <interactionClass><name>HLAinteractionRoot</name><interactionClass><name>Y</name>
            """);
    for (int i = 0; i < 2 * federates; i++) {
      xml.append("<interactionClass><name>")
          .append(i % 2 == 0 ? "To" : "Wake")
          .append(i / 2)
          .append("</name><sharing>PublishSubscribe</sharing>")
          .append("<transportation>HLAreliable</transportation>")
          .append("<order>TimeStamp</order></interactionClass>\n");
    }
    xml.append("</interactionClass></interactionClass></interactions></objectModel>\n");
    return new URL[] {
      RunFom.class.getResource("Devs.xml"), inMemory(xml.toString().getBytes(UTF_8))
    };
  }

  /** A URL that opens these bytes. */
  @SuppressWarnings("deprecation") // Its replacement, URL.of, needs Java 20.
  private static URL inMemory(byte[] content) {
    URLStreamHandler handler =
        new URLStreamHandler() {
          @Override
          protected URLConnection openConnection(URL url) {
            return new URLConnection(url) {
              @Override
              public void connect() {}

              @Override
              public InputStream getInputStream() {
                return new ByteArrayInputStream(content);
              }
            };
          }
        };
    try {
      return new URL("generated", null, -1, "/DevsDestinations.xml", handler);
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }
}
