package org.tactusrti.fedexec.link;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.edge.check.FrameRules;
import org.tactusrti.fedexec.edge.check.HandleCheck;
import org.tactusrti.fedexec.state.FederationState;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.FederateDeclarations;
import org.tactusrti.routing.declaration.SubscribedRegions;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.scope.FederateObjectView;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.Lease;
import org.tactusrti.wire.proto.LeaseRequest;
import org.tactusrti.wire.proto.LeasedRoute;
import org.tactusrti.wire.proto.LinkKind;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.Permits;
import org.tactusrti.wire.proto.Ranges;

/** Gives a sender copies of the routing tables for what it sends, and its receivers the permits. */
final class RouteLeases {
  /** A sender tries a route's regions one by one. The FedExec has an index for more than these. */
  private static final int MOST_REGIONS = 256;

  /**
   * Routes beyond this many bytes are left for the next request, so that the lease fits a frame.
   */
  private static final int MOST_LEASE_BYTES = 256 << 10;

  private static final LeasedRoute THROUGH_HUB = LeasedRoute.newBuilder().setHub(true).build();

  private final FederatePairs pairs;

  /** By federate handle. */
  private final Map<Integer, LinkedFederate> federates;

  RouteLeases(FederatePairs pairs, Map<Integer, LinkedFederate> federates) {
    this.pairs = pairs;
    this.federates = federates;
  }

  void grant(FederationState state, LinkedFederate sender, LeaseRequest request) {
    FrameRules.require(
        request.getObjectsCount() + request.getInteractionClassesCount() <= Limits.LEASE_ROUTES,
        "a lease is asked for too many routes");
    // Most objects of one sender have the same route, which is then sent once.
    Map<LeasedRoute, LeasedRoute.Builder> routes = new LinkedHashMap<>();
    int bytes = 0;
    for (int i = 0; i < request.getInteractionClassesCount() && bytes < MOST_LEASE_BYTES; i++) {
      InteractionClass sent =
          new HandleCheck(state.fdd).interactionClass(request.getInteractionClasses(i));
      // The class may have been unpublished since the message for which the route is wanted.
      if (sender.member.declarations.maySend(sent.handle(), false)) {
        LeasedRoute route = route(state, sender, sent);
        bytes += route.getSerializedSize();
        routes.computeIfAbsent(route, LeasedRoute::toBuilder).addInteractionClasses(sent.handle());
        sender.leasedClasses.set(sent.handle());
      }
    }
    for (int i = 0; i < request.getObjectsCount() && bytes < MOST_LEASE_BYTES; i++) {
      FederateObjectView owner = state.instances.view(request.getObjects(i), sender.member.handle);
      if (owner != null) {
        LeasedRoute route = route(state, sender, owner);
        bytes += routes.containsKey(route) ? 0 : route.getSerializedSize();
        routes.computeIfAbsent(route, LeasedRoute::toBuilder).addObjects(request.getObjects(i));
        owner.leaseTo(sender);
      }
    }
    Lease.Builder lease = Lease.newBuilder().setEpoch(state.epoch);
    for (LeasedRoute.Builder route : routes.values()) {
      permit(sender, route);
      lease.addRoutes(route);
    }
    sender.leases++;
    sender.send(LinkStep.newBuilder().setLease(lease));
  }

  private static void permit(LinkedFederate sender, LeasedRoute.Builder route) {
    for (LeasedRoute.Recipient recipient : route.getRecipientsList()) {
      requireNonNull(sender.outgoing.get(recipient.getPeer()))
          .permit(
              Permits.newBuilder()
                  .addAllObjects(route.getObjectsList())
                  .addAllOwned(route.getOwnedList())
                  .addAllInteractionClasses(route.getInteractionClassesList()));
    }
  }

  private LeasedRoute route(
      FederationState state, LinkedFederate sender, FederateObjectView owner) {
    LeasedRoute.Builder route = LeasedRoute.newBuilder().addAllOwned(Bits.list(owner.owned()));
    List<LinkedFederate> receivers = new ArrayList<>();
    for (FederateObjectView view : owner.instance().views()) {
      if (!view.equals(owner) && view.inScope().intersects(owner.owned())) {
        LinkedFederate receiver = requireNonNull(federates.get(view.federate));
        receivers.add(receiver);
        route
            .addRecipientsBuilder()
            .setPeer(receiver.peer)
            .addAllAttributes(Bits.list(Bits.both(view.inScope(), owner.owned())));
      }
    }
    return ifLinked(state, sender, receivers, route);
  }

  private LeasedRoute route(FederationState state, LinkedFederate sender, InteractionClass sent) {
    if (state.fdd.isReceivedByRti(sent.handle())) {
      return THROUGH_HUB;
    }
    LeasedRoute.Builder route = LeasedRoute.newBuilder();
    List<LinkedFederate> receivers = new ArrayList<>();
    int regionCount = 0;
    for (FederateDeclarations subscriber :
        state.declarations.subscribers(sent.handle()).members()) {
      if (subscriber.handle() != sender.member.handle) {
        LinkedFederate receiver = requireNonNull(federates.get(subscriber.handle()));
        SubscribedRegions regions =
            requireNonNull(subscriber.subscribedRegions(sent, state.fdd.model()));
        regionCount += regions.extents().size();
        if (regionCount > MOST_REGIONS) {
          return THROUGH_HUB;
        }
        receivers.add(receiver);
        LeasedRoute.Recipient.Builder recipient =
            route.addRecipientsBuilder().setPeer(receiver.peer).setEverywhere(regions.everywhere());
        regions.extents().forEach(extent -> recipient.addRegions(ranges(extent)));
      }
    }
    return ifLinked(state, sender, receivers, route);
  }

  /**
   * With delayed subscription evaluation a message goes to every member, whoever joins meanwhile.
   */
  private LeasedRoute ifLinked(
      FederationState state,
      LinkedFederate sender,
      List<LinkedFederate> receivers,
      LeasedRoute.Builder route) {
    if (state.fdd.delaysSubscriptionEvaluation()
        || route.build().getSerializedSize() > MOST_LEASE_BYTES
        || !pairs.connect(sender, receivers)) {
      return THROUGH_HUB;
    }
    for (int i = 0; i < receivers.size(); i++) {
      route.getRecipientsBuilder(i).setRelayed(sender.kindTo(receivers.get(i)) == LinkKind.HUB);
    }
    return route.build();
  }

  private static Ranges.Builder ranges(Extent extent) {
    Ranges.Builder ranges = Ranges.newBuilder();
    for (int i = 0; i < extent.size(); i++) {
      ranges
          .addDimensions(extent.dimension(i))
          .addLowers(extent.lower(i))
          .addUppers(extent.upper(i));
    }
    return ranges;
  }
}
