package org.tactusrti.fedexec.edge.operator;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.edge.FederateConnection;
import org.tactusrti.wire.proto.LinkCounters;
import org.tactusrti.wire.proto.Situation;

/**
 * What has carried a federation's messages, those of former members included. Only an LRC knows
 * what it has sent on direct links. Whatever it says, no total falls or overflows.
 */
final class TrafficTotals {
  /** The highest figures that each member has given. */
  private final Map<FederateConnection, LinkCounters> heard = new HashMap<>();

  private LinkCounters formerDirect = LinkCounters.getDefaultInstance();
  private long formerHubBytes;

  void hear(FederateConnection member, LinkCounters said) {
    LinkCounters known = heard.getOrDefault(member, LinkCounters.getDefaultInstance());
    heard.put(
        member,
        counters(
            Math.max(known.getSharedMemoryBytes(), said.getSharedMemoryBytes()),
            Math.max(known.getTcpBytes(), said.getTcpBytes()),
            Math.max(known.getTransientGrants(), said.getTransientGrants())));
  }

  void left(FederateConnection member) {
    hear(member, member.linkCounters);
    formerDirect = sum(formerDirect, requireNonNull(heard.remove(member)));
    formerHubBytes += member.hubBytes;
  }

  void addTo(Situation.Builder situation, List<FederateConnection> members) {
    LinkCounters direct = formerDirect;
    for (LinkCounters counters : heard.values()) {
      direct = sum(direct, counters);
    }
    long hubBytes = formerHubBytes;
    for (FederateConnection member : members) {
      hubBytes += member.hubBytes;
    }
    situation.setHubBytes(hubBytes).setDirect(direct);
  }

  private static LinkCounters sum(LinkCounters one, LinkCounters other) {
    return counters(
        sum(one.getSharedMemoryBytes(), other.getSharedMemoryBytes()),
        sum(one.getTcpBytes(), other.getTcpBytes()),
        sum(one.getTransientGrants(), other.getTransientGrants()));
  }

  private static long sum(long one, long other) {
    return one + Math.min(other, Long.MAX_VALUE - one);
  }

  private static LinkCounters counters(long sharedMemoryBytes, long tcpBytes, long grants) {
    return LinkCounters.newBuilder()
        .setSharedMemoryBytes(sharedMemoryBytes)
        .setTcpBytes(tcpBytes)
        .setTransientGrants(grants)
        .build();
  }
}
