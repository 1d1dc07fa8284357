package org.tactusrti.rtiexec.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tactusrti.wire.proto.LinkCounters;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/** Links and their totals, in the JSON and in the metrics. */
class LinkStatusTest {
  /** The second member has a link to the first, and one to the last. */
  private static Situation.Builder federation(int members) {
    Situation.Builder federation = Situation.newBuilder().setName("road").setAnswering(true);
    for (int i = 0; i < members; i++) {
      federation.addMembersBuilder().setName("car" + i);
    }
    federation.getMembersBuilder(1).addLinksBuilder().setTo(0).setKind(LinkKind.SHARED_MEMORY);
    federation.getMembersBuilder(1).addLinksBuilder().setTo(members - 1).setKind(LinkKind.TCP);
    return federation
        .setHubBytes(1)
        .setDirect(
            LinkCounters.newBuilder().setSharedMemoryBytes(2).setTcpBytes(3).setTransientGrants(4));
  }

  private static JsonObject json(Situation.Builder federation) {
    return StatusJson.of(Situations.newBuilder().addFederations(federation).build())
        .getAsJsonArray("federations")
        .get(0)
        .getAsJsonObject();
  }

  private static JsonArray linksOfTheSecond(int members) {
    return json(federation(members))
        .getAsJsonArray("federates")
        .get(1)
        .getAsJsonObject()
        .getAsJsonArray("links");
  }

  private static String metrics(Situation.Builder federation) throws IOException {
    return new String(
        new Metrics(Situations.newBuilder().addFederations(federation).build()).text(), UTF_8);
  }

  @Test
  void aFederateHasAnEntryForEachOtherMember() {
    assertThat(linksOfTheSecond(4))
        .map(Object::toString)
        .containsExactly(
            "{\"to\":\"car0\",\"kind\":\"shared-memory\"}",
            "{\"to\":\"car2\",\"kind\":\"hub\"}",
            "{\"to\":\"car3\",\"kind\":\"tcp\"}");
  }

  @Test
  void amongOverAHundredOnlyDirectLinksAreListed() {
    assertThat(linksOfTheSecond(100)).hasSize(99);
    assertThat(linksOfTheSecond(101))
        .map(link -> link.getAsJsonObject().get("to").getAsString())
        .containsExactly("car0", "car100");
  }

  @Test
  void theJsonAndTheMetricsHaveTheSameTotals() throws IOException {
    assertThat(json(federation(3)).get("message_bytes"))
        .hasToString("{\"hub\":1,\"shared_memory\":2,\"tcp\":3}");
    assertThat(json(federation(3)).get("transient_grants")).hasToString("4");
    assertThat(metrics(federation(3)).lines())
        .contains(
            "# TYPE tactus_federation_message_bytes_total counter",
            "tactus_federation_message_bytes_total{federation=\"road\",kind=\"hub\"} 1.0",
            "tactus_federation_message_bytes_total{federation=\"road\",kind=\"shared-memory\"} 2.0",
            "tactus_federation_message_bytes_total{federation=\"road\",kind=\"tcp\"} 3.0",
            "tactus_federation_transient_grants_total{federation=\"road\"} 4.0");
  }

  @Test
  void aFedExecThatDoesNotAnswerHasNoTotalsRatherThanZeros() throws IOException {
    Situation.Builder silent = Situation.newBuilder().setName("road");
    assertThat(json(silent).get("message_bytes").isJsonNull()).isTrue();
    assertThat(json(silent).get("transient_grants").isJsonNull()).isTrue();
    assertThat(metrics(silent)).contains("road").doesNotContain("_total{");
  }
}
