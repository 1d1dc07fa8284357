package org.tactusrti.lrccore.link;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.SubscribedRegions;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.LeasedRoute;
import org.tactusrti.wire.proto.Ranges;

/** A sender's copy of who receives the updates of an object, or the interactions of a class. */
final class DirectRoute {
  /** Whether the messages must go through the FedExec. */
  final boolean hub;

  final LinkedPeer[] receivers;

  /**
   * The sender's attributes for which the route holds, and those that every receiver has in scope.
   */
  private final BitSet owned;

  private final BitSet common;

  private final BitSet[] inScope;
  private final SubscribedRegions[] regions;
  private final boolean everywhere;

  /** The receivers whose batches the FedExec may relay, by peer number. */
  private final Set<Integer> relayed = new HashSet<>();

  DirectRoute(LeasedRoute leased, LinkedPeers peers) {
    hub = leased.getHub();
    owned = Bits.of(leased.getOwnedList());
    common = (BitSet) owned.clone();
    int count = leased.getRecipientsCount();
    receivers = new LinkedPeer[count];
    inScope = new BitSet[count];
    regions = new SubscribedRegions[count];
    boolean allEverywhere = true;
    for (int i = 0; i < count; i++) {
      LeasedRoute.Recipient recipient = leased.getRecipients(i);
      receivers[i] = peers.named(recipient.getPeer());
      inScope[i] = Bits.of(recipient.getAttributesList());
      common.and(inScope[i]);
      List<Extent> extents = new ArrayList<>();
      for (Ranges region : recipient.getRegionsList()) {
        extents.add(
            Extent.of(region.getDimensionsList(), region.getLowersList(), region.getUppersList()));
      }
      regions[i] = new SubscribedRegions(recipient.getEverywhere(), extents);
      allEverywhere &= recipient.getEverywhere();
      if (recipient.getRelayed()) {
        relayed.add(recipient.getPeer());
        receivers[i].relayed = true;
      }
    }
    everywhere = allEverywhere;
  }

  /** Whether batches can be sent to one of its receivers. */
  boolean reaches(LinkedPeer receiver) {
    return receiver.link != null || relayed.contains(receiver.number);
  }

  /** Whether a best-effort message would be better off with the FedExec, which has UDP for it. */
  boolean relays() {
    return !relayed.isEmpty();
  }

  /** Whether every receiver gets the whole message. */
  boolean sendsWhole(DataMessage message) {
    return message.kind == DataMessage.Kind.UPDATE
        ? message.hasOnly(common)
        : everywhere && !message.hasRegions();
  }

  /** It says nothing of an attribute that the sender has acquired since. */
  boolean covers(DataMessage message) {
    return message.kind != DataMessage.Kind.UPDATE || message.hasOnly(owned);
  }

  /** Puts the receivers of a message, and what each is to get, in two arrays. Returns how many. */
  int select(DataMessage message, Catalog catalog, LinkedPeer[] chosen, @Nullable Packet[] parts) {
    List<Extent> sent = new ArrayList<>();
    if (message.kind == DataMessage.Kind.INTERACTION) {
      InteractionClass sentClass = catalog.interactionClass((int) message.subject);
      for (long[] ranges : message.regions()) {
        sent.add(Extent.of(ranges).realize(sentClass.dimensions(), catalog.model()));
      }
    }
    int count = 0;
    for (int i = 0; i < receivers.length; i++) {
      Packet part =
          message.kind == DataMessage.Kind.UPDATE
              ? message.trimmedTo(inScope[i])
              : regions[i].isReached(sent) ? message : null;
      if (part != null) {
        chosen[count] = receivers[i];
        parts[count++] = part;
      }
    }
    return count;
  }
}
