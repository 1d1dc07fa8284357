package org.tactusrti.objectmodel;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.objectmodel.Foms.fixture;
import static org.tactusrti.objectmodel.Foms.harbour;
import static org.tactusrti.objectmodel.Foms.parse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactusrti.objectmodel.text.FomException;

class FaultyModuleTest {
  private final PrintStream standardError = System.err;
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  @TempDir Path folder;

  @BeforeEach
  void captureStandardError() {
    System.setErr(new PrintStream(printed, true, UTF_8));
  }

  @AfterEach
  void nothingWasPrinted() {
    System.setErr(standardError);
    assertThat(printed.toString(UTF_8)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          '  '                                    | the file is empty
          <html><body/></html>                    | the root element is <html>
          <objectModel xmlns="urn:acme:shop"/>    | urn:acme:shop is no IEEE 1516 namespace
          {"objects": []}                         | not an object model
          (define x 1)                            | not an object model
          <objectModel><a></b></objectModel>      | not well-formed XML
          <objectModel/><objectModel/>            | not well-formed XML
          (FED (objects)))                        | one ")" too many
          (FED (objects (attribute x)))           | cannot stand inside the (objects ...)
          """)
  void whatIsNoFomIsRefusedWithTheCause(String content, String cause) {
    refusal(content).withMessageStartingWith("bad").withMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          harbour.xml | >Receive<       | >Soon<     | 21 | expected Receive or TimeStamp
          harbour.xml | >Vessel<        | ><         | 10 | has no name
          harbour.xml | >Vessel<        | >HLAmanager.Ship< | 10 | has a dot
          harbour.xml | >Position<      | ><         | 10 | has a nameless attribute
          harbour.xml | >120<           | >1.5<      | 72 | expected a whole number
          harbour.xml | >120<           | >-1<       | 72 | not negative
          harbour.xml | >0.5<           | >0,5<      | 89 | rate of Slow is "0,5"
          harbour.xml | "true"          | "maybe"    | 82 | autoProvide has "maybe"
          harbour.xml | "DeleteObjects" | "Leave"    | 84 | unknown resign action "Leave"
          harbour.fed | best_effort     | udp        | 14 | reliable or best_effort
          harbour.fed | receive Quay    | soon Quay  | 14 | receive or timestamp
          harbour.fed | receive Quay    | receive X  | 14 | a space listed under
          harbour.fed | Sender)         | A) (parameter A) | 19 | declares parameter A twice
          """)
  void aBadValueIsRefusedAtItsLine(String file, String good, String bad, int line, String cause)
      throws Exception {
    String text = fixture(file).replace(good, bad);
    refusal(text).withMessageStartingWith("bad, line " + line + ": ").withMessageContaining(cause);
    refusal("\r\n\r\n" + text.replace("\n", "\r\n"))
        .withMessageStartingWith("bad, line " + (line + 2) + ": ");
  }

  @Test
  void aBinaryFileIsCalledOne() {
    byte[] zip = {'P', 'K', 3, 4, 20, 0, 8, 8, (byte) 0xC3};
    Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.parse("foms.zip", zip))
        .withMessageContainingAll("foms.zip", "binary");
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour.xml", "harbour.fed"})
  void aStrayNulIsNamedAndNotTakenForUtf16(String file) throws Exception {
    for (String nul : new String[] {"\0", "\0\0", "\0\0\0"}) {
      for (int at = 0; at < 6; at++) {
        refusal(new StringBuilder(fixture(file)).insert(at, nul).toString())
            .withMessageStartingWith("bad, line 1: a NUL character");
      }
    }
  }

  @Test
  void anUnknownEncodingIsNamedIfItMatters() throws Exception {
    byte[] bytes = "<?xml version='1.0' encoding='ANSI'?><objectModel a='~'/>".getBytes(UTF_8);
    assertThat(FomModule.parse("ascii", bytes).name()).isEqualTo("ascii");
    bytes[bytes.length - 4] = (byte) 0xE9;
    Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> FomModule.parse("bad", bytes))
        .withMessageContaining("unknown encoding \"ANSI\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"harbour-2000.xml", "harbour.fed"})
  void aFileCutAnywhereIsRefused(String file) throws Exception {
    String text =
        fixture(file).replace("\"absent.dtd\"", "\"absent.dtd\" [<!ENTITY a 'b'>]").strip();
    for (int length = 1; length < text.length(); length++) {
      refusal(text.substring(0, length)).withMessageStartingWith("bad, line ");
    }
    String half = text.substring(0, text.length() / 2).strip();
    refusal(half)
        .withMessageStartingWith("bad, line " + half.lines().count() + ": ")
        .withMessageContaining("truncated");
  }

  @Test
  void deepNestingIsRefused() {
    refusal("<objectModel><objects>" + "<objectClass>".repeat(100_000))
        .withMessageContaining("nested more than 64 levels");
    refusal("(FED (objects " + "(class A ".repeat(100_000))
        .withMessageContaining("nested more than 64 levels");
  }

  @Test
  void anExternalDtdIsNotRead() throws Exception {
    Path dtd = Files.writeString(folder.resolve("hla.dtd"), "this would not parse");
    String doctype =
        "<!DOCTYPE objectModel SYSTEM '%1$s' [<!ENTITY %% more SYSTEM '%1$s'> %%more;]>"
            .formatted(dtd.toUri());
    assertThat(parse("harbour.xml", withDoctype(doctype)).encode()).isEqualTo(harbour().encode());
  }

  @Test
  void anExternalEntityIsSkippedInProseAndRefusedElsewhere() throws Exception {
    Path other = Files.writeString(folder.resolve("other.txt"), "<unclosed");
    String text =
        withDoctype("<!DOCTYPE objectModel [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>");

    assertThat(parse("harbour.xml", text.replace(">FOM<", ">&x;<")).encode())
        .isEqualTo(harbour().encode());
    refusal(text.replace("Vessel", "&x;")).withMessageContainingAll("&x;", "never fetched");
  }

  @Test
  void entitiesCannotMultiplyWithoutBound() throws Exception {
    StringBuilder doctype = new StringBuilder("<!DOCTYPE objectModel [<!ENTITY e0 'x'>");
    for (int i = 1; i <= 9; i++) {
      doctype.append("<!ENTITY e%d '%s'>".formatted(i, ("&e" + (i - 1) + ";").repeat(10)));
    }
    refusal(withDoctype(doctype + "]>").replace("Vessel", "&e9;"))
        .withMessageContaining("JAXP0001");
  }

  private static String withDoctype(String doctype) throws Exception {
    return fixture("harbour.xml").replace("<objectModel", doctype + "<objectModel");
  }

  private static ThrowableAssertAlternative<FomException> refusal(String content) {
    return Foms.assertRefused(FomException.Kind.COULD_NOT_READ, () -> parse("bad", content));
  }
}
