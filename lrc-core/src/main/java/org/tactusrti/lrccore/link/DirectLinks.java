package org.tactusrti.lrccore.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.BackPressure;
import org.tactusrti.lrccore.channel.RtiChannel;
import org.tactusrti.lrccore.service.HostSystem;
import org.tactusrti.lrccore.service.ServiceCall;
import org.tactusrti.lrccore.service.Wait;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.LinkCounters;
import org.tactusrti.wire.proto.LinkReport;

/**
 * Chooses the way of each frame that a member sends. Until this federate or a peer wants a link, it
 * only counts, and no other class of this package but the policy is used.
 */
public final class DirectLinks implements RtiChannel.Bypass {
  /** How long a send waits for an acknowledgement before it turns to the FedExec. */
  private static final long PATIENCE_NANOS = 100_000_000;

  /** How long it waits for what is only queued on a slow connection to or from the FedExec. */
  private static final long LONG_PATIENCE_NANOS = 10_000_000_000L;

  private final RtiChannel channel;
  private final LinkMember member;
  private final BackPressure backPressure;
  private final HostSystem system;
  private final Catalog catalog;
  private final LinkPolicy policy;

  /** Whether the GALT algorithm allows counted messages on links. */
  private final boolean countsOnLinks;

  private @Nullable LinkLayer layer;

  /** Whether the present call was let through without credit, as its receivers all had room. */
  private boolean withoutCredit;

  /** Whether such a call went to the FedExec after all, so that the next must wait for credit. */
  private boolean overdrawn;

  public DirectLinks(
      RtiChannel channel,
      LinkMember member,
      BackPressure backPressure,
      HostSystem system,
      Catalog catalog,
      LinkChoice choice,
      boolean countsOnLinks) {
    this.channel = channel;
    this.member = member;
    this.backPressure = backPressure;
    this.system = system;
    this.catalog = catalog;
    this.countsOnLinks = countsOnLinks;
    policy = new LinkPolicy(choice);
  }

  private LinkLayer layer() {
    if (layer == null) {
      layer = new LinkLayer(channel, system.peers(), member, backPressure, catalog);
    }
    return layer;
  }

  @Override
  public boolean send(Packet packet) {
    if (packet instanceof DataMessage message
        && (message.kind == DataMessage.Kind.UPDATE
            || message.kind == DataMessage.Kind.INTERACTION)) {
      if ((policy.considers(message.weight()) || withoutCredit) && sendDirect(message)) {
        return true;
      }
      overdrawn |= withoutCredit && message.needsCredit();
      if (layer != null) {
        layer.routes.weightSinceAsking += message.weight();
      }
    } else if (packet instanceof DataMessage || packet.isFence()) {
      policy.otherFrameSent();
      if (layer != null) {
        layer.routes.voidLease();
      }
    } else if (!(packet instanceof TimeSignal)) {
      // Flow control and status follow from no message.
      return false;
    }
    if (layer != null) {
      layer.output.reportAll();
      layer.output.markDue |= !(packet instanceof TimeSignal);
    }
    return false;
  }

  private boolean sendDirect(DataMessage message) {
    if (message.size() > LinkBatch.MOST_MESSAGE_BYTES || (!countsOnLinks && message.isCounted())) {
      return policy.takes(false);
    }
    LinkLayer links = layer();
    boolean ofObject = message.kind == DataMessage.Kind.UPDATE;
    DirectRoute route = links.routes.find(ofObject, message.subject);
    if (route == null || (!route.hub && !route.covers(message))) {
      links.routes.want(ofObject, message.subject);
      return policy.takes(false);
    }
    return (policy.takes(!route.hub) || (withoutCredit && !route.hub))
        && links.routes.isLeased(message.epoch())
        && links.output.send(message, route);
  }

  /**
   * Makes a call that is to send an update or an interaction wait until there is room on the way
   * that it will take, and then start again.
   */
  public void requireRoom(ServiceCall call, boolean ofObject, long subject) {
    withoutCredit = false;
    if (layer != null
        && (layer.output.congested
            || layer.routes.isWorthAwaiting()
            || !backPressure.hasCredit())) {
      withoutCredit = awaitRoom(layer, call, ofObject, subject) && backPressure.allowOverdraft();
    }
    if (!withoutCredit) {
      backPressure.requireCredit(call);
      overdrawn = false;
    }
  }

  /** Returns whether the message can go by links. */
  private boolean awaitRoom(LinkLayer links, ServiceCall call, boolean ofObject, long subject) {
    DirectRoute route = links.routes.find(ofObject, subject);
    if (overdrawn || policy.declines() || (route != null && route.hub)) {
      return false;
    }
    if (route == null || !links.routes.isLeased(member.epoch())) {
      // Without a lease, a message for a prompt receiver would wait for a slow one's credit.
      if ((!backPressure.hasCredit() || links.routes.isWorthAwaiting())
          && call.mayWait
          && call.isFirst(ServiceCall.Step.AWAIT_LEASE)) {
        if (route == null && isKnown(ofObject, subject)) {
          links.routes.want(ofObject, subject);
        }
        throw call.suspend(new LeaseWait(links, true));
      }
      return false;
    }
    if (awaitsAcknowledgement(links, route)
        && call.mayWait
        && call.isFirst(ServiceCall.Step.AWAIT_ACKNOWLEDGEMENT)) {
      throw call.suspend(new AcknowledgementWait(links, route));
    }
    links.output.reviewCongestion();
    return links.output.haveRoom(route, route.receivers, route.receivers.length);
  }

  /** The call's own checks come later, and the FedExec takes an unknown class for a forgery. */
  private boolean isKnown(boolean ofObject, long subject) {
    return ofObject || catalog.model().interactionClass((int) subject) != null;
  }

  private static boolean awaitsAcknowledgement(LinkLayer links, DirectRoute route) {
    boolean awaits = false;
    for (LinkedPeer peer : route.receivers) {
      if (!route.reaches(peer) || peer.behind) {
        return false;
      }
      awaits |= peer.unacknowledged >= links.output.window;
    }
    return awaits;
  }

  /**
   * The wait for a lease. On a slow connection the request lies behind a credit's worth of
   * messages, and its lease has run out by the time that it comes. So the call sends nothing more
   * until a second request, which finds the connection empty, has been answered too.
   */
  private final class LeaseWait extends Wait {
    private final LinkLayer links;
    private final boolean first;

    LeaseWait(LinkLayer links, boolean first) {
      super(Interrupt.AT_ONCE);
      this.links = links;
      this.first = first;
    }

    @Override
    public boolean getAsBoolean() {
      return channel.failure() != null || !links.routes.isAsking();
    }

    @Override
    public long nanos() {
      return LONG_PATIENCE_NANOS;
    }

    @Override
    public void resume(ServiceCall call) {
      if (links.routes.isAsking()) {
        links.routes.stopAwaiting();
      } else if (first && !call.interrupted && channel.failure() == null) {
        // This asks again if the lease has less than half of its time left.
        var unused = links.routes.isLeased(member.epoch());
        if (links.routes.isAsking()) {
          call.await(new LeaseWait(links, false));
        }
      }
    }
  }

  /**
   * The wait for room on a route. Batches that wait for their turn are behind this federate's own
   * messages through the FedExec, so sending more that way would make the next ones wait too.
   */
  private final class AcknowledgementWait extends Wait {
    private final LinkLayer links;
    private final DirectRoute route;
    private long waited;

    AcknowledgementWait(LinkLayer links, DirectRoute route) {
      super(Interrupt.AT_ONCE);
      this.links = links;
      this.route = route;
    }

    @Override
    public boolean getAsBoolean() {
      return channel.failure() != null || !awaitsAcknowledgement(links, route);
    }

    @Override
    public long nanos() {
      return PATIENCE_NANOS;
    }

    @Override
    public void resume(ServiceCall call) {
      waited += PATIENCE_NANOS;
      boolean patient = waited < LONG_PATIENCE_NANOS && !call.interrupted;
      for (LinkedPeer peer : route.receivers) {
        peer.behind |= peer.unacknowledged >= links.output.window && !(patient && peer.awaitsTurn);
      }
      if (!getAsBoolean()) {
        call.await(this);
      }
    }
  }

  @Override
  public boolean receive(Packet packet) {
    if (layer == null
        && !(packet instanceof ProtobufPacket protobuf && protobuf.frame().hasLink())) {
      return false;
    }
    layer().arrived(packet);
    return true;
  }

  /** The federate has been granted a time. */
  public void granted() {
    policy.granted();
  }

  /** The federate may have taken messages from its queues. */
  public void reportChanges() {
    if (layer != null && layer.input.withholding) {
      layer.input.acknowledgeWithheld();
    }
  }

  /** Adds what this federate has sent on links. */
  public void count(LinkCounters.Builder counters) {
    if (layer != null) {
      counters
          .setSharedMemoryBytes(layer.output.sharedMemoryBytes)
          .setTcpBytes(layer.output.tcpBytes);
    }
  }

  /** The handle of the federate for whose messages the FedExec's frames wait, or 0. */
  public int awaitedFederate() {
    return layer == null ? 0 : layer.awaitedFederate();
  }

  /** The last batch from each peer that has been acted on. */
  public List<LinkReport.Sent> acceptedBatches() {
    List<LinkReport.Sent> batches = new ArrayList<>();
    if (layer != null) {
      for (LinkedPeer peer : layer.peers.all) {
        batches.add(
            LinkReport.Sent.newBuilder()
                .setFrom(peer.number)
                .setBatch(peer.inbound.accepted)
                .build());
      }
    }
    return batches;
  }

  /** For before the frame that resigns. */
  public void resign() {
    if (layer != null) {
      layer.resign();
    }
  }

  @Override
  public void close() {
    if (layer != null) {
      layer.close();
    }
  }
}
