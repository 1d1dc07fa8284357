package org.tactusrti.devs.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactusrti.devs.Event;

class TraceTest {
  @TempDir Path folder;

  private String written(String name, String value) throws IOException {
    try (TraceFile file = TraceFile.open(folder.resolve(name))) {
      file.accept(new Event(0.1 + 0.2, 2, "a,b", "out", value));
    }
    return Files.readString(folder.resolve(name));
  }

  @Test
  void csvQuotesText() throws IOException {
    assertThat(written("t.CSV", "say \"대기\",\n\\"))
        .isEqualTo(
            "time,round,source,port,value\n0.30000000000000004,2,\"a,b\",\"out\",\"say \"\"대기\"\",\n\\\"\n");
  }

  @Test
  void jsonLinesKeepAnEventOnOneLine() throws IOException {
    assertThat(written("t.jsonl", "\"대기😀\"\\\n" + (char) 0x2028 + (char) 0xd800))
        .isEqualTo(
            "{\"time\":0.30000000000000004,\"round\":2,\"source\":\"a,b\",\"port\":\"out\","
                + "\"value\":\"\\\"대기😀\\\"\\\\\\u000a\\u2028\\ud800\"}\n");
  }

  @Test
  void anotherExtensionIsRefusedAndTheFileLeftAlone() throws IOException {
    Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThatThrownBy(() -> TraceFile.open(notes)).hasMessageContaining(".csv or .jsonl");
    assertThat(notes).hasContent("mine");
  }

  private static String digest(Event... events) {
    TraceDigest digest = new TraceDigest();
    List.of(events).forEach(digest);
    return digest.sha256();
  }

  @Test
  void theDigestHasTheDocumentedFraming() {
    assertThat(digest(new Event(1.5, 0, "a", "out", "bc")))
        .isEqualTo("602bc1e087950bc37d2e6cf97e3e95648fe6af9417f599c8e37ac91ba69da36e");
  }

  @Test
  void theDigestSeesTimeSourceValueAndOrderButNoRound() {
    Event one = new Event(1, 0, "ab", "out", "c");
    Event other = new Event(1, 0, "a", "out", "bc");
    assertThat(digest(new Event(1, 3, "ab", "out", "c"))).isEqualTo(digest(one));
    assertThat(
            List.of(
                digest(one),
                digest(other),
                digest(one, other),
                digest(other, one),
                digest(new Event(Math.nextUp(1.0), 0, "ab", "out", "c"))))
        .doesNotHaveDuplicates();
  }

  @Test
  void askingForTheDigestDoesNotDisturbIt() {
    Event event = new Event(1, 0, "a", "out", "b");
    TraceDigest digest = new TraceDigest();
    digest.accept(event);
    assertThat(digest.sha256()).isEqualTo(digest(event));
    digest.accept(event);
    assertThat(digest.sha256()).isEqualTo(digest(event, event));
    assertThat(digest.events()).isEqualTo(2);
  }
}
