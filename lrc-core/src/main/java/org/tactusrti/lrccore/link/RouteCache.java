package org.tactusrti.lrccore.link;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.LongMap;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.Lease;
import org.tactusrti.wire.proto.LeaseRequest;
import org.tactusrti.wire.proto.LeasedRoute;
import org.tactusrti.wire.proto.LinkStep;
import org.tactusrti.wire.proto.Revocation;

/**
 * The routes that this federate holds, and the lease under which it may use them. A lease runs from
 * the moment of its request, so it ends here before the FedExec takes it to have ended.
 */
final class RouteCache {
  /** Beyond this weight, a sender waits for the lease that it has asked for. */
  private static final long MOST_WEIGHT_WHILE_ASKING = 64 << 10;

  private final LinkedPeers peers;
  private LongMap<DirectRoute> ofObjects = new LongMap<>();
  private LongMap<DirectRoute> ofClasses = new LongMap<>();
  private final Set<Long> wantedObjects = new LinkedHashSet<>();
  private final Set<Integer> wantedClasses = new LinkedHashSet<>();

  /** Whether it has a lease, when that was asked for, and the epoch of its routes. */
  private boolean leased;

  private long leasedAt;
  private int epoch;

  /** Whether a request is open, when it was made, and whether its lease will be worth having. */
  private boolean asking;

  private long askedAt;
  private boolean requestIsCurrent;

  /** The weight of the messages that have gone through the FedExec since that request. */
  long weightSinceAsking;

  RouteCache(LinkedPeers peers) {
    this.peers = peers;
  }

  @Nullable DirectRoute find(boolean ofObject, long subject) {
    return (ofObject ? ofObjects : ofClasses).get(subject);
  }

  /** Asks for a route, now or with the next request. */
  void want(boolean ofObject, long subject) {
    if (wantedObjects.size() + wantedClasses.size() < Limits.LEASE_ROUTES) {
      var unused = ofObject ? wantedObjects.add(subject) : wantedClasses.add((int) subject);
    }
    if (!asking) {
      ask(peers.transport.leaseClock());
    }
  }

  /**
   * Whether the routes may be used for a message of this epoch. It renews the lease in good time.
   */
  boolean isLeased(int messageEpoch) {
    long now = peers.transport.leaseClock();
    long age = now - leasedAt;
    if (!asking && (!leased || age > Limits.LEASE_NANOS / 2)) {
      ask(now);
    }
    return leased && age < Limits.LEASE_NANOS && messageEpoch == epoch;
  }

  boolean isAsking() {
    return asking;
  }

  /** Whether more messages through the FedExec would only delay those on the links after them. */
  boolean isWorthAwaiting() {
    return asking && weightSinceAsking >= MOST_WEIGHT_WHILE_ASKING;
  }

  /** The answer has not come in time, so no later call is to wait for it while it has credit. */
  void stopAwaiting() {
    weightSinceAsking = Long.MIN_VALUE;
  }

  private void ask(long now) {
    asking = true;
    askedAt = now;
    weightSinceAsking = 0;
    requestIsCurrent = true;
    peers.tellFedExec(
        LinkStep.newBuilder()
            .setLeaseRequest(
                LeaseRequest.newBuilder()
                    .addAllObjects(wantedObjects)
                    .addAllInteractionClasses(wantedClasses)));
    wantedObjects.clear();
    wantedClasses.clear();
  }

  /**
   * This federate has sent the FedExec something that may change its own routes. The revocations
   * will have come by the time that a later request is answered.
   */
  void voidLease() {
    leased = false;
    requestIsCurrent = false;
  }

  void granted(Lease lease) {
    asking = false;
    leased = requestIsCurrent;
    leasedAt = askedAt;
    epoch = lease.getEpoch();
    for (LeasedRoute leasedRoute : lease.getRoutesList()) {
      DirectRoute route = new DirectRoute(leasedRoute, peers);
      for (long object : leasedRoute.getObjectsList()) {
        ofObjects.put(object, route);
        wantedObjects.remove(object);
      }
      for (int interactionClass : leasedRoute.getInteractionClassesList()) {
        ofClasses.put(interactionClass, route);
        wantedClasses.remove(interactionClass);
      }
    }
  }

  void revoked(Revocation revocation) {
    if (revocation.hasObject()) {
      ofObjects.remove(revocation.getObject());
    } else if (revocation.hasInteractionClass()) {
      ofClasses.remove(revocation.getInteractionClass());
    } else {
      ofObjects = new LongMap<>();
      ofClasses = new LongMap<>();
    }
  }
}
