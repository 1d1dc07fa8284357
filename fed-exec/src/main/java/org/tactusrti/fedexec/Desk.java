package org.tactusrti.fedexec;

import static java.util.stream.Collectors.joining;

import hla.rti1516e.LogicalTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.flow.Account;
import org.tactusrti.fedexec.status.Catalogues;
import org.tactusrti.fedexec.status.Inquiries;
import org.tactusrti.fedexec.status.Sighting;
import org.tactusrti.fedexec.status.Survey;
import org.tactusrti.time.TimeType;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;
import org.tactusrti.wire.proto.Standing;

/** Where a FedExec answers an operator. */
final class Desk {
  /** The FedExec, as its desk needs it. */
  interface Office {
    FederationState state();

    /** Each member, by its connection. */
    Map<Account, Member> members();

    /** The save or the restore, if there is one. */
    List<Situation.Barrier> barriers();

    void evict(Account member, String reason);
  }

  private final Charter charter;
  private final Office office;
  private final Inquiries inquiries;

  Desk(Charter charter, Office office, BiConsumer<Duration, Runnable> timer) {
    this.charter = charter;
    this.office = office;
    this.inquiries = new Inquiries(timer);
  }

  void serve(OperatorRequest operation, Consumer<OperatorReply> reply) {
    FederationState state = office.state();
    switch (operation.getKind()) {
      case STATUS ->
          inquiries.open(
              office.members().keySet(),
              () ->
                  reply.accept(
                      OperatorReply.newBuilder()
                          .setSituations(
                              Situations.newBuilder().addFederations(survey(charter.timeline())))
                          .build()));
      case CATALOGUE ->
          reply.accept(
              OperatorReply.newBuilder()
                  .setCatalogue(
                      Catalogues.of(state.fdd.model(), state.instances, operation.getSubject()))
                  .build());
      case RESIGN ->
          reply.accept(
              resign(name -> name.equals(operation.getSubject()))
                  ? OperatorReply.getDefaultInstance()
                  : unknown(operation.getSubject()));
      case RESIGN_ALL -> {
        resign(name -> true);
        reply.accept(OperatorReply.getDefaultInstance());
      }
      default -> reply.accept(refusal("this RTI does not know that operation"));
    }
  }

  private <T extends LogicalTime<T, ?>> Situation.Builder survey(TimeType<T> timeline) {
    FederationState state = office.state();
    List<Sighting<T>> members = new ArrayList<>();
    office
        .members()
        .forEach(
            (link, member) ->
                members.add(
                    Sighting.of(
                        member,
                        inquiries.answerOf(link),
                        timeline,
                        state.timekeeper.isRegulating(member.handle()),
                        link.slowedBy())));
    return Survey.of(
        timeline,
        members,
        Stream.concat(state.syncPoints.barriers().stream(), office.barriers().stream()).toList());
  }

  private boolean resign(Predicate<String> names) {
    List<Account> chosen =
        office.members().entrySet().stream()
            .filter(member -> names.test(member.getValue().name()))
            .map(Map.Entry::getKey)
            .toList();
    chosen.forEach(member -> office.evict(member, "an operator has resigned this federate"));
    return !chosen.isEmpty();
  }

  private OperatorReply unknown(String name) {
    String members =
        office.members().values().stream()
            .map(member -> Text.quote(member.name()))
            .collect(joining(", "));
    return refusal(
        "federation "
            + Text.quote(charter.federation().getName())
            + " has no federate named "
            + Text.quote(name)
            + "; it has "
            + (members.isEmpty() ? "none" : Text.brief(members)));
  }

  private static OperatorReply refusal(String text) {
    return OperatorReply.newBuilder().setRefusal(Refusal.newBuilder().setText(text)).build();
  }

  /** Reading the answer now cuts off a member that sends a malformed one, and spoils no survey. */
  void hear(Link link, Member member, Standing standing) {
    var unused =
        Sighting.of(
            member,
            new Inquiries.Answer(standing, standing, true),
            charter.timeline(),
            false,
            Set.of());
    inquiries.hear(link, standing);
  }

  void left(Link link) {
    inquiries.left(link);
  }
}
