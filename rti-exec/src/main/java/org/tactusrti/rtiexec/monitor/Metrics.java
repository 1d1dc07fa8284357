package org.tactusrti.rtiexec.monitor;

import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.CounterSnapshot.CounterDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot.GaugeDataPointSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/** The status of all federations, in Prometheus's text format. */
final class Metrics {
  static final String TYPE = PrometheusTextFormatWriter.CONTENT_TYPE;

  private final Situations situations;

  Metrics(Situations situations) {
    this.situations = situations;
  }

  byte[] text() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PrometheusTextFormatWriter.create()
        .write(
            out,
            MetricSnapshots.of(
                GaugeSnapshot.builder()
                    .name("tactus_federations")
                    .help("How many there are")
                    .dataPoint(point(Labels.EMPTY, situations.getFederationsCount()))
                    .build(),
                ofFederations(
                    "answering",
                    "1 if its FedExec answers",
                    federation -> federation.getAnswering() ? 1 : 0),
                ofFederations("federates", "How many have joined", Situation::getMembersCount),
                messageBytes(),
                transientGrants(),
                gauge("answering", "1 if its LRC answers", member -> member.getAnswering() ? 1 : 0),
                gauge("time", "Its logical time", member -> number(member.getTime())),
                gauge("lookahead", "Its lookahead", member -> number(member.getLookahead())),
                gauge(
                    "galt",
                    "Its greatest available logical time",
                    member -> number(member.getGalt())),
                gauge(
                    "queue_depth",
                    "The messages that wait for it",
                    member -> (double) member.getQueued()),
                gauge(
                    "waiting",
                    "1 if another holds it back",
                    member ->
                        member.getWaitsList().stream().anyMatch(wait -> wait.getHoldersCount() > 0)
                            ? 1
                            : 0),
                gauge(
                    "blocking",
                    "1 if it holds another back",
                    member -> member.getBlocking() ? 1 : 0),
                counter("sent", "Updates and interactions sent", Situation.Member::getSent),
                counter(
                    "received",
                    "Updates and interactions received",
                    Situation.Member::getReceived)));
    return out.toByteArray();
  }

  private static double number(String time) {
    return TimeText.number(time).orElse(Double.NaN);
  }

  private static GaugeDataPointSnapshot point(Labels labels, double value) {
    return GaugeDataPointSnapshot.builder().labels(labels).value(value).build();
  }

  private static CounterDataPointSnapshot count(Labels labels, long value) {
    return CounterDataPointSnapshot.builder()
        .labels(labels)
        .value((double) Math.max(0, value))
        .build();
  }

  /** The totals of a FedExec that does not answer are left out, since 0 would pass for a reset. */
  private List<Situation> answering() {
    return situations.getFederationsList().stream().filter(Situation::getAnswering).toList();
  }

  private MetricSnapshot messageBytes() {
    CounterSnapshot.Builder counter =
        CounterSnapshot.builder()
            .name("tactus_federation_message_bytes")
            .help("Bytes of messages by the kind of link, once for each receiver");
    for (Situation federation : answering()) {
      Map.of(
              LinkKind.HUB, federation.getHubBytes(),
              LinkKind.SHARED_MEMORY, federation.getDirect().getSharedMemoryBytes(),
              LinkKind.TCP, federation.getDirect().getTcpBytes())
          .forEach(
              (kind, bytes) ->
                  counter.dataPoint(
                      count(
                          Labels.of(
                              "federation", federation.getName(), "kind", StatusJson.name(kind)),
                          bytes)));
    }
    return counter.build();
  }

  private MetricSnapshot transientGrants() {
    CounterSnapshot.Builder counter =
        CounterSnapshot.builder()
            .name("tactus_federation_transient_grants")
            .help("Grants that waited for a message which was still on its way");
    for (Situation federation : answering()) {
      counter.dataPoint(
          count(
              Labels.of("federation", federation.getName()),
              federation.getDirect().getTransientGrants()));
    }
    return counter.build();
  }

  private MetricSnapshot ofFederations(
      String name, String help, ToDoubleFunction<Situation> value) {
    GaugeSnapshot.Builder gauge =
        GaugeSnapshot.builder().name("tactus_federation_" + name).help(help);
    situations
        .getFederationsList()
        .forEach(
            federation ->
                gauge.dataPoint(
                    point(
                        Labels.of("federation", federation.getName()),
                        value.applyAsDouble(federation))));
    return gauge.build();
  }

  private MetricSnapshot gauge(String name, String help, ToDoubleFunction<Situation.Member> value) {
    GaugeSnapshot.Builder gauge =
        GaugeSnapshot.builder().name("tactus_federate_" + name).help(help);
    forEachFederate(
        (labels, member) -> {
          if (!Double.isNaN(value.applyAsDouble(member))) {
            gauge.dataPoint(point(labels, value.applyAsDouble(member)));
          }
        });
    return gauge.build();
  }

  private MetricSnapshot counter(String name, String help, ToLongFunction<Situation.Member> value) {
    CounterSnapshot.Builder counter =
        CounterSnapshot.builder().name("tactus_federate_" + name).help(help);
    forEachFederate(
        (labels, member) -> counter.dataPoint(count(labels, value.applyAsLong(member))));
    return counter.build();
  }

  private void forEachFederate(BiConsumer<Labels, Situation.Member> action) {
    for (Situation federation : situations.getFederationsList()) {
      federation
          .getMembersList()
          .forEach(
              member ->
                  action.accept(
                      Labels.of("federation", federation.getName(), "federate", member.getName()),
                      member));
    }
  }
}
