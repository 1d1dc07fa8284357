package org.tactusrti.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.text.FomException;

/** The readers of FOM files. Content picks the reader, so the seeds decide which is fuzzed. */
public final class FileTarget {
  private static final String WITH_DOCTYPE =
      """
      <?xml version="1.0" encoding="ISO-8859-1"?>
      <!DOCTYPE objectModel [<!ENTITY b "Buoy"><!ATTLIST attribute order CDATA "Receive">]>
      <objectModel><objects><objectClass name="&b;"><attribute name="Bell" dimensions="x y"/>
      </objectClass></objects><dimensions><dimension name="x" upperBound="9" value="[1..4)"/>
      </dimensions><updateRates><updateRate name="Slow" rate="2e-1"/></updateRates></objectModel>
      """;

  private FileTarget() {}

  static List<byte[]> xmlSeeds() throws IOException {
    return List.of(
        Models.fixture("harbour.xml"),
        Models.fixture("harbour-2000.xml"),
        Models.fixture("harbour-2025.xml"),
        WITH_DOCTYPE.getBytes(UTF_8));
  }

  static List<byte[]> fedSeeds() throws IOException {
    return List.of(
        Models.fixture("harbour.fed"), "(FED (objects (class \"Bell buoy\")))".getBytes(UTF_16));
  }

  public static void fuzzerTestOneInput(byte[] input) throws FomException {
    FomModule module;
    try {
      module = FomModule.parse("input", input);
    } catch (FomException refusal) {
      assertTrue(refusal.getMessage().startsWith("input"), "a refusal names the file");
      return;
    }
    Models.check(module);
  }
}
