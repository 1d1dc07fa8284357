package org.tactusrti.devsfederate.placement;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.devs.Atomic;
import org.tactusrti.devs.Coupled;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Network;

class PlacementTest {
  private static final Placement SAMPLE =
      Placement.of(
          Map.of(
              "front", List.of("shop", "genr"),
              "back", List.of("transd", "shop.proc"),
              "night shift", List.of("shop.till #2", "say \"when\"")));

  @TempDir Path folder;

  @Test
  void readsTheSampleOfVersionOneHoweverItWasSaved() throws Exception {
    Path sample = Path.of(getClass().getResource("version-1.placement").toURI());
    assertThat(Placement.read(sample)).isEqualTo(SAMPLE);

    String untidy =
        Files.readString(sample)
            .replace("version 1", " Version\t1 # so far")
            .replace(":", "\t:\u00A0")
            .replace("shop.proc", "shop . proc");
    for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String end : List.of(" \n", "\r\n\t", "\r")) {
          assertThat(read((mark + untidy.replace("\n", end)).getBytes(charset))).isEqualTo(SAMPLE);
        }
      }
    }
  }

  @Test
  void textIsCanonicalAndReadsBack() throws Exception {
    assertThat(SAMPLE.federates()).containsExactly("back", "front", "night shift");
    assertThat(SAMPLE.toText())
        .isEqualTo(
            """
            version 1
            back: shop.proc, transd
            front: genr, shop
            "night shift": "say ""when""\", "shop.till #2"
            """);
    Placement awkward =
        Placement.of(
            Map.of("version", List.of("1"), "a . b", List.of("x:y,z", "공장"), "idle", List.of()));
    assertThat(read(SAMPLE.toText())).isEqualTo(SAMPLE);
    assertThat(read(awkward.toText())).isEqualTo(awkward);
  }

  @Test
  void faultsGiveFileLineAndCause() {
    assertRefused("# new\nversion 2\n[what ever]", ":2: format version 2 is newer");
    assertRefused("version one", ":1: \"one\" is not a format version");
    assertRefused("a: x\nversion 1", ":2: the version is given once");
    assertRefused("a: x\n\nb y", ":3: expected a colon after b");
    assertRefused("a: x y", ":1: expected a comma after x");
    assertRefused("a: x,,y", ":1: expected a model's path before ','");
    assertRefused(": x", ":1: expected a federate's name");
    assertRefused("a: \"x", ":1: a quote is not closed");
    assertRefused("a: x..y", ":1: \"x..y\" is not a model's path");
    assertRefused("\"\": x", ":1: \"\" cannot name a federate");
    assertRefused("a: x\nb: x", ":2: model x is placed twice, on a and on b");
    assertRefused("EOS: x", ":1: the name EOS is reserved");
    assertRefused("# nothing", ": the placement names no federate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read("a: x\nétage: y".getBytes(ISO_8859_1)))
        .withMessageContaining(":2: this is not UTF-8 text");
    assertThatIOException()
        .isThrownBy(() -> Placement.read(folder.resolve("none")))
        .withMessageContaining("none: no such file");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Placement.of(Map.of("Synchronizer", List.of("x"))))
        .withMessageStartingWith("the name Synchronizer is reserved");
  }

  @Test
  void aStrayNulIsNamedWhereverItStands() {
    String line = "back: shop.proc";
    for (int at = 0; at <= line.length(); at++) {
      assertRefused(
          "front: genr\n" + line.substring(0, at) + "\0" + line.substring(at),
          ":2: this line has a NUL character");
    }
    assertRefused("a: x\n\0\0\0", ":2: this line has a NUL character");
  }

  @Test
  void utf16WithNoMarkAndOneAsciiCharacterIsRead() throws IOException {
    for (Charset charset : List.of(UTF_16BE, UTF_16LE)) {
      assertThat(read("공장:기계".getBytes(charset)).federates()).containsExactly("공장");
      assertThat(read("цех:пресс".getBytes(charset)).federates()).containsExactly("цех");
    }
  }

  @Test
  void theMostSpecificPathWins() throws Exception {
    assertThat(assign("a: Coupled\nb: shop\nc: shop.proc", false))
        .containsExactly("genr on a", "shop.buff on b", "shop.proc on c");
  }

  @Test
  void placementMustFitTheModel() {
    assertThatThrownBy(() -> assign("a: genr, shop.buff", false))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("model shop.proc: the placement omits it");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assign("a: genr\nb: shop.prok", false))
        .withMessageEndingWith(":2: no model has the path shop.prok; shop has buff, proc");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assign("a: genr, shop.buff, shop.proc\nb: shop", false))
        .withMessageContaining(":2: federate b is left with no atomic model");
  }

  @Test
  void modelThatUsesSelectStaysWhole() throws Exception {
    assertThat(assign("a: genr\nb: shop.buff, shop.proc", true))
        .containsExactly("genr on a", "shop.buff on b", "shop.proc on b");
    assertThatThrownBy(() -> assign("a: genr, shop\nb: shop.proc", true))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("model shop: it uses SELECT")
        .hasMessageEndingWith("shop.buff is on a and shop.proc is on b");
  }

  private List<String> assign(String text, boolean select) throws IOException {
    Coupled root = new Coupled();
    Coupled shop = root.add("shop", new Coupled());
    root.add("genr", new Atomic() {});
    shop.add("proc", new Atomic() {});
    shop.add("buff", new Atomic() {});
    if (select) {
      shop.select(due -> due.get(0));
    }
    return read(text).assign(new Network(root)).entrySet().stream()
        .map(each -> each.getKey().path() + " on " + each.getValue())
        .toList();
  }

  private void assertRefused(String text, String lineAndCause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(text))
        .withMessageStartingWith(folder.resolve("my.placement") + lineAndCause);
  }

  private Placement read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Placement read(byte[] bytes) throws IOException {
    return Placement.read(Files.write(folder.resolve("my.placement"), bytes));
  }
}
