package org.tactusrti.objectmodel.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's parser is the reference for whatever the scanner reads. */
class PlainXmlScannerTest {
  private static final String SAMPLE =
      """
      <?xml version="1.0" encoding="UTF-8" standalone="yes"?>
      <?xml-stylesheet href="fom.xsl"?>
      <!-- A harbour - in short. -->
      <objectModel a='1 &lt;\t2' xmlns="IEEE1516-2010"
          b = " x&#10;y ">
        <name> Tug &amp; tow<!-- or barge -->&#x41;&#233; </name>
        lost<empty/><empty c="" />
        <v:own>two
        lines</v:own >kept
      </objectModel>
      <!-- The end. -->
      """;

  private static final List<String> PIECES =
      List.of(
          "<",
          ">",
          "/",
          "&",
          ";",
          "#",
          "x",
          "0",
          "-",
          "--",
          "?",
          "!",
          ":",
          "=",
          "'",
          "\"",
          " ",
          "\t",
          "\n",
          "\r",
          "\r\n",
          "]]>",
          "<a>",
          "</a>",
          "<a/>",
          " a='1'",
          "&gt;",
          "&#13;",
          "&#0;",
          "&#xFFFF;",
          "&other;",
          "<!---->",
          "<?a b?>",
          "<?xml ?>",
          "<![CDATA[a]]>",
          "é",
          "\uFEFF",
          "\u0001",
          "\u0085",
          "\u00A0",
          "\u2028",
          "\uFFFE",
          "\uD83D\uDEA2");

  @ParameterizedTest
  @ValueSource(strings = {"harbour.xml", "harbour-2025.xml", "tides.xml"})
  void anOrdinaryModuleIsScanned(String name) throws Exception {
    try (InputStream in = getClass().getResourceAsStream("/org/tactusrti/objectmodel/" + name)) {
      assertThat(scansLikeTheParser(new String(in.readAllBytes(), UTF_8))).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyConstructIsScannedWithAnyLineEnd(String end) throws Exception {
    assertThat(scansLikeTheParser(SAMPLE.replace("\n", end))).isTrue();
  }

  @Test
  void anEditedDocumentIsScannedLikeTheParserOrLeftToIt() throws Exception {
    Random random = new Random(Long.getLong("seed", 1));
    int rounds = Boolean.getBoolean("thorough") ? 200_000 : 5_000;
    int scanned = 0;
    for (int round = 0; round < rounds; round++) {
      StringBuilder document = new StringBuilder(SAMPLE);
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = 1 + random.nextInt(document.length() - 1);
        String piece = random.nextInt(5) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
        document.replace(at, at + random.nextInt(3), piece);
      }
      scanned += scansLikeTheParser(document.toString()) ? 1 : 0;
    }
    assertThat(scanned).isBetween(rounds / 20, rounds - rounds / 20);
  }

  @Test
  void aTruncatedDocumentIsLeftToTheParser() throws Exception {
    for (int length = 1; length < SAMPLE.lastIndexOf("objectModel>") + 12; length++) {
      assertThat(scansLikeTheParser(SAMPLE.substring(0, length))).isFalse();
    }
  }

  @Test
  void bytesThatAreKeptGiveTheTextThatDecodingWould() throws Exception {
    Random random = new Random(Long.getLong("seed", 1));
    for (int round = 0; round < 2_000; round++) {
      byte[] bytes = "<a>é…\uFFFD\uD83D\uDEA2</a>".getBytes(UTF_8);
      bytes[3 + random.nextInt(bytes.length - 7)] = (byte) (1 + random.nextInt(255));
      // A file that begins with a blank is always decoded.
      byte[] indented = ByteBuffer.allocate(bytes.length + 1).put((byte) ' ').put(bytes).array();
      assertThat(FomText.decode("a", bytes).utf8())
          .isEqualTo(FomText.decode("a", indented).content().getBytes(UTF_8));
    }
  }

  /** Returns false if the scanner gives up. */
  private static boolean scansLikeTheParser(String document) throws FomException {
    FomText text = FomText.decode(document, document.getBytes(UTF_8));
    XmlElement scanned = PlainXmlScanner.scan(text.utf8());
    if (scanned != null) {
      assertThat(scanned).as(document).isEqualTo(XmlParser.parse(text));
    }
    return scanned != null;
  }
}
