package org.tactusrti.cli.local;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tactusrti.cli.local.Trace.Entry;

class TraceTest {
  private static final Entry CALL = new Entry(9, "tower", "radio", "calls");
  private static final Entry ANSWER = new Entry(10, "alpha", "radio", "answers");
  private static final Entry LISTEN = new Entry(10, "tower", "radio", "listens");
  private static final Entry AGREE = new Entry(10, "tower", "radio", "agrees");

  @Test
  void ordersByTimeThenSourceThenAsReported() {
    assertThat(new Trace(List.of(LISTEN, AGREE, ANSWER, CALL)).events())
        .containsExactly(CALL, ANSWER, LISTEN, AGREE);
  }

  @Test
  void theHashCoversTimeSourceAndValue() {
    assertThat(
            List.of(
                sha256(CALL),
                sha256(new Entry(9.5, "tower", "radio", "calls")),
                sha256(new Entry(9, "alpha", "radio", "calls")),
                sha256(new Entry(9, "tower", "radio", "waits"))))
        .doesNotHaveDuplicates();
  }

  @Test
  void theHashLeavesOutGrants() {
    assertThat(sha256(CALL, new Entry(9, "tower", "grant", "granted"))).isEqualTo(sha256(CALL));
  }

  @Test
  void readsWhatAFederatePrintsAndNothingElse() {
    assertThat(Entry.parse("tower", "1.0E7\tradio\tcalls"))
        .contains(new Entry(1e7, "tower", "radio", "calls"));
    assertThat(Entry.parse("tower", "[0.1s][warning][os] a note from the JVM")).isEmpty();
  }

  private static String sha256(Entry... entries) {
    return new Trace(List.of(entries)).sha256();
  }
}
