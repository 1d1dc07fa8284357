package org.tactusrti.fedexec.edge.operator;

import hla.rti1516e.LogicalTime;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.tactusrti.fedexec.federation.BarrierStatus;
import org.tactusrti.time.TimeType;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Standing;

/** Puts a federation's situation together. */
final class SituationEncoder {
  private SituationEncoder() {}

  static <T extends LogicalTime<T, ?>> Situation.Builder of(
      TimeType<T> timeType, List<FederateStatus<T>> members, List<Situation.Barrier> barriers) {
    WaitAnalysis<T> holds = new WaitAnalysis<>(timeType, members, barriers);
    Situation.Builder situation =
        Situation.newBuilder().setAnswering(true).addAllBarriers(barriers);
    Set<String> holding = new HashSet<>();
    for (FederateStatus<T> member : members) {
      List<Situation.Wait> waits = holds.of(member);
      waits.forEach(wait -> holding.addAll(wait.getHoldersList()));
      situation.addMembers(
          describe(member)
              .setGalt(holds.galt(member).map(galt -> galt.time().toString()).orElse(""))
              .addAllWaits(waits));
    }
    for (int i = 0; i < members.size(); i++) {
      situation
          .getMembersBuilder(i)
          .setBlocking(
              holding.contains(members.get(i).name()) && !holds.isHeldInTime(members.get(i)));
    }
    return situation;
  }

  static Situation.Barrier barrier(BarrierStatus status) {
    return Situation.Barrier.newBuilder()
        .setKind(Situation.Barrier.Kind.valueOf(status.kind().name()))
        .setLabel(status.label())
        .setSerial(status.serial())
        .setScheduled(status.scheduled())
        .addAllAnswered(status.answered())
        .addAllAwaited(status.awaited())
        .build();
  }

  private static Situation.Member.Builder describe(FederateStatus<?> member) {
    Standing said = member.report();
    return Situation.Member.newBuilder()
        .setName(member.name())
        .setType(member.member().type)
        .setAnswering(member.answer().current())
        .setTime(Objects.toString(member.time(), ""))
        .setLookahead(
            member.promise() == null ? "" : member.promise().lookahead().interval().toString())
        .setRegulating(member.regulating())
        .setConstrained(said.getConstrained())
        .setRequest(said.getRequest() == Standing.Request.none ? "" : said.getRequest().name())
        .setRequested(Objects.toString(member.requested(), ""))
        .setQueued(said.getQueued())
        .setSent(said.getSent())
        .setReceived(said.getReceived())
        .setSentPerSecond(member.answer().rate(Standing::getSent))
        .setReceivedPerSecond(member.answer().rate(Standing::getReceived));
  }
}
