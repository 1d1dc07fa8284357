package org.tactusrti.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactusrti.rtiexec.monitor.StatusJson;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/** The status of all federations, as lines for a person to read. */
final class StatusReport {
  private static final List<String> HEADINGS =
      List.of(
          "federate", "time", "lookahead", "GALT", "request", "queue", "sent/s", "received/s", "");

  private static final int MOST_PAIRS_NAMED = 5;

  private StatusReport() {}

  static List<String> lines(Situations situations) {
    List<String> lines = new ArrayList<>();
    for (Situation federation : situations.getFederationsList()) {
      if (!lines.isEmpty()) {
        lines.add("");
      }
      lines.add(
          "Federation "
              + Text.quote(federation.getName())
              + ", on "
              + federation.getTimeType()
              + " with "
              + federation.getGalt());
      if (federation.getMembersCount() == 0) {
        lines.add(
            federation.getAnswering()
                ? "  No federate has joined."
                : "  Its FedExec does not answer.");
      } else {
        lines.addAll(table(federation));
      }
      directLinks(federation.getMembersList()).forEach(line -> lines.add("  " + line));
      federation.getBarriersList().forEach(barrier -> lines.add("  " + describe(barrier)));
      federation
          .getMembersList()
          .forEach(
              member ->
                  member.getWaitsList().forEach(wait -> lines.add("  " + wait.getSentence())));
    }
    return lines.isEmpty() ? List.of("There is no federation.") : lines;
  }

  private static List<String> table(Situation federation) {
    List<List<String>> rows =
        Stream.concat(
                Stream.of(HEADINGS), federation.getMembersList().stream().map(StatusReport::row))
            .toList();
    String format =
        IntStream.range(0, HEADINGS.size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .mapToObj(width -> "  %-" + Math.max(1, width) + "s")
            .collect(joining());
    return rows.stream().map(row -> format.formatted(row.toArray()).stripTrailing()).toList();
  }

  private static List<String> row(Situation.Member member) {
    Stream<String> cells =
        Stream.of(
            member.getName(),
            member.getTime(),
            member.getLookahead(),
            member.getGalt(),
            (member.getRequest() + " " + member.getRequested()).strip(),
            Long.toString(member.getQueued()),
            rate(member.getSentPerSecond()),
            rate(member.getReceivedPerSecond()));
    String remark =
        (member.getBlocking() ? "BLOCKING " : "") + (member.getAnswering() ? "" : "SILENT");
    return Stream.concat(
            cells.map(cell -> cell.isEmpty() ? "-" : Text.oneLine(cell)), Stream.of(remark))
        .toList();
  }

  /** A line for each kind of direct link, which names its first pairs. */
  private static List<String> directLinks(List<Situation.Member> members) {
    List<String> lines = new ArrayList<>();
    for (LinkKind kind : List.of(LinkKind.SHARED_MEMORY, LinkKind.TCP)) {
      StringJoiner named =
          new StringJoiner(", ", "Direct links by " + StatusJson.name(kind) + ": ", "");
      int pairs = 0;
      for (int from = 0; from < members.size(); from++) {
        for (Situation.DirectLink link : members.get(from).getLinksList()) {
          if (link.getKind() == kind && link.getTo() > from && ++pairs <= MOST_PAIRS_NAMED) {
            named.add(
                Text.quote(members.get(from).getName())
                    + " with "
                    + Text.quote(members.get(link.getTo()).getName()));
          }
        }
      }
      if (pairs > 0) {
        lines.add(
            named
                + (pairs > MOST_PAIRS_NAMED
                    ? " and " + (pairs - MOST_PAIRS_NAMED) + " more."
                    : "."));
      }
    }
    return lines;
  }

  private static String rate(double perSecond) {
    return String.format(Locale.ROOT, perSecond < 100 ? "%.1f" : "%.0f", perSecond);
  }

  private static String describe(Situation.Barrier barrier) {
    String kind =
        switch (barrier.getKind()) {
          case SAVE -> "Save ";
          case RESTORE -> "Restore ";
          default -> "Synchronization point ";
        };
    return kind
        + Text.quote(barrier.getLabel())
        + (barrier.getScheduled()
            ? " is scheduled, and its time has not come."
            : " has no answer from "
                + barrier.getAwaitedList().stream().map(Text::quote).collect(joining(", "))
                + ".");
  }
}
