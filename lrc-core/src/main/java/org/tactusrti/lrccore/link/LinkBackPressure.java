package org.tactusrti.lrccore.link;

import org.tactusrti.lrccore.channel.BackPressure;
import org.tactusrti.lrccore.channel.RtiChannel;
import org.tactusrti.lrccore.service.ServiceCall;
import org.tactusrti.lrccore.service.Wait;
import org.tactusrti.lrccore.support.Catalog;

/** Makes a send wait for a lease, or for room on its links, where that is better than the hub. */
final class LinkBackPressure {
  /** How long a send waits for an acknowledgement before it turns to the FedExec. */
  private static final long PATIENCE_NANOS = 100_000_000;

  /** How long it waits for what is only queued on a slow connection to or from the FedExec. */
  private static final long LONG_PATIENCE_NANOS = 10_000_000_000L;

  private final RtiChannel channel;
  private final LinkMember member;
  private final BackPressure backPressure;
  private final Catalog catalog;
  private final RouteCache routes;
  private final LinkOutput output;

  LinkBackPressure(
      RtiChannel channel,
      LinkMember member,
      BackPressure backPressure,
      Catalog catalog,
      RouteCache routes,
      LinkOutput output) {
    this.channel = channel;
    this.member = member;
    this.backPressure = backPressure;
    this.catalog = catalog;
    this.routes = routes;
    this.output = output;
  }

  /** Whether a send may have to wait, on either way. */
  boolean applies() {
    return output.congested || routes.isWorthAwaiting() || !backPressure.hasCredit();
  }

  /** Returns whether the message can go by links. */
  boolean awaitRoom(ServiceCall call, boolean ofObject, long subject) {
    DirectRoute route = routes.find(ofObject, subject);
    if (route != null && route.hub) {
      return false;
    }
    if (route == null || !routes.isLeased(member.epoch())) {
      // Without a lease, a message for a prompt receiver would wait for a slow one's credit.
      if ((!backPressure.hasCredit() || routes.isWorthAwaiting())
          && call.mayWait
          && call.isFirst(ServiceCall.Step.AWAIT_LEASE)) {
        if (route == null && isKnown(ofObject, subject)) {
          routes.want(ofObject, subject);
        }
        throw call.suspend(new LeaseWait(true));
      }
      return false;
    }
    if (awaitsAcknowledgement(route)
        && call.mayWait
        && call.isFirst(ServiceCall.Step.AWAIT_ACKNOWLEDGEMENT)) {
      throw call.suspend(new AcknowledgementWait(route));
    }
    output.reviewCongestion();
    return output.haveRoom(route, route.receivers, route.receivers.length);
  }

  /** The call's own checks come later, and the FedExec takes an unknown class for a forgery. */
  private boolean isKnown(boolean ofObject, long subject) {
    return ofObject || catalog.model().interactionClass((int) subject) != null;
  }

  private boolean awaitsAcknowledgement(DirectRoute route) {
    boolean awaits = false;
    for (LinkedPeer peer : route.receivers) {
      if (!route.reaches(peer) || peer.behind) {
        return false;
      }
      awaits |= peer.unacknowledged >= output.window;
    }
    return awaits;
  }

  /**
   * The wait for a lease. On a slow connection the request lies behind a credit's worth of
   * messages, and its lease has run out by the time that it comes. So the call sends nothing more
   * until a second request, which finds the connection empty, has been answered too.
   */
  private final class LeaseWait extends Wait {
    private final boolean first;

    LeaseWait(boolean first) {
      super(Interrupt.AT_ONCE);
      this.first = first;
    }

    @Override
    public boolean getAsBoolean() {
      return channel.failure() != null || !routes.isAsking();
    }

    @Override
    public long nanos() {
      return LONG_PATIENCE_NANOS;
    }

    @Override
    public void resume(ServiceCall call) {
      if (routes.isAsking()) {
        routes.stopAwaiting();
      } else if (first && !call.interrupted && channel.failure() == null) {
        // This asks again if the lease has less than half of its time left.
        var unused = routes.isLeased(member.epoch());
        if (routes.isAsking()) {
          call.await(new LeaseWait(false));
        }
      }
    }
  }

  /**
   * The wait for room on a route. Batches that wait for their turn are behind this federate's own
   * messages through the FedExec, so sending more that way would make the next ones wait too.
   */
  private final class AcknowledgementWait extends Wait {
    private final DirectRoute route;
    private long waited;

    AcknowledgementWait(DirectRoute route) {
      super(Interrupt.AT_ONCE);
      this.route = route;
    }

    @Override
    public boolean getAsBoolean() {
      return channel.failure() != null || !awaitsAcknowledgement(route);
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
        peer.behind |= peer.unacknowledged >= output.window && !(patient && peer.awaitsTurn);
      }
      if (!getAsBoolean()) {
        call.await(this);
      }
    }
  }
}
