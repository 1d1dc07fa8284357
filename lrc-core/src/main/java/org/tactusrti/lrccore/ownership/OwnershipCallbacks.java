package org.tactusrti.lrccore.ownership;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.declaration.Publications;
import org.tactusrti.lrccore.event.Event;
import org.tactusrti.lrccore.event.ObjectEvent;
import org.tactusrti.lrccore.object.AttributeState.Negotiation;
import org.tactusrti.lrccore.object.KnownInstance;
import org.tactusrti.lrccore.object.KnownInstances;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.proto.Ownership;

/**
 * Makes callbacks of what the FedExec says about ownership. The federate may have acted since, so
 * each is cut down to the attributes for which it still holds.
 */
public final class OwnershipCallbacks {
  private final Publications publications;
  private final KnownInstances instances;

  public OwnershipCallbacks(Publications publications, KnownInstances instances) {
    this.publications = publications;
    this.instances = instances;
  }

  public @Nullable Event take(Ownership news) {
    KnownInstance instance = instances.findKnownOrRemoved(news.getInstance());
    if (instance == null) {
      return null;
    } else if (news.getKind() == Ownership.Kind.RESUMED) {
      instance.resumed();
      return null;
    } else if (news.getKind() == Ownership.Kind.TAKEN) {
      instance.lose(Bits.of(news.getAttributesList()));
      return null;
    } else if (instances.find(news.getInstance()) == null
        || (instance.isResuming() && news.getKind() != Ownership.Kind.OWNER)) {
      return null;
    }
    if (news.getKind() == Ownership.Kind.OWNER) {
      return owner(instance.handle, news);
    }
    BitSet attributes = Bits.both(Bits.of(news.getAttributesList()), applicable(instance, news));
    apply(instance, news, attributes);
    return attributes.isEmpty() ? null : callback(instance.handle, attributes, news);
  }

  private BitSet applicable(KnownInstance instance, Ownership news) {
    BitSet published = publications.attributes(instance.knownClass);
    return switch (news.getKind()) {
      case OFFERED ->
          Bits.without(
              published,
              Bits.either(instance.owned(), instance.negotiating(Negotiation::isAcquisition)));
      case CONFIRMATION_WANTED -> instance.negotiating(Negotiation.DIVESTING::equals);
      case RELEASE_WANTED ->
          Bits.without(instance.owned(), instance.negotiating(Negotiation::isDivestiture));
      case ACQUIRED -> instance.negotiating(Negotiation::isAcquisition);
      case UNAVAILABLE ->
          news.getIfAvailable()
              ? instance.negotiating(Negotiation.WILLING::equals)
              : OwnershipServices.insisting(instance);
      case CANCELLED -> instance.negotiating(Negotiation.CANCELLING::equals);
      case GIVEN -> published;
      default -> throw new IllegalArgumentException("a FedExec does not send " + news.getKind());
    };
  }

  private static void apply(KnownInstance instance, Ownership news, BitSet attributes) {
    switch (news.getKind()) {
      case CONFIRMATION_WANTED -> instance.negotiate(attributes, Negotiation.CONFIRMING);
      case UNAVAILABLE, CANCELLED -> instance.negotiate(attributes, Negotiation.NONE);
      case ACQUIRED, GIVEN -> instance.gain(attributes);
      default -> {}
    }
  }

  private static @Nullable Event callback(long object, BitSet attributes, Ownership news) {
    byte[] tag = news.getTag().toByteArray();
    return switch (news.getKind()) {
      case OFFERED ->
          new ObjectEvent.AboutAttributes(
              HlaService.REQUEST_ATTRIBUTE_OWNERSHIP_ASSUMPTION, object, attributes, tag);
      case CONFIRMATION_WANTED ->
          new ObjectEvent.AboutAttributes(
              HlaService.REQUEST_DIVESTITURE_CONFIRMATION, object, attributes, null);
      case RELEASE_WANTED ->
          new ObjectEvent.AboutAttributes(
              HlaService.REQUEST_ATTRIBUTE_OWNERSHIP_RELEASE, object, attributes, tag);
      case ACQUIRED ->
          new ObjectEvent.AboutAttributes(
              HlaService.ATTRIBUTE_OWNERSHIP_ACQUISITION_NOTIFICATION, object, attributes, tag);
      case UNAVAILABLE ->
          new ObjectEvent.AboutAttributes(
              HlaService.ATTRIBUTE_OWNERSHIP_UNAVAILABLE, object, attributes, null);
      case CANCELLED ->
          new ObjectEvent.AboutAttributes(
              HlaService.CONFIRM_ATTRIBUTE_OWNERSHIP_ACQUISITION_CANCELLATION,
              object,
              attributes,
              null);
      default -> null;
    };
  }

  private static Event owner(long object, Ownership news) {
    HlaService service =
        !news.hasOwner()
            ? HlaService.ATTRIBUTE_IS_NOT_OWNED
            : news.getOwner() == 0
                ? HlaService.ATTRIBUTE_IS_OWNED_BY_RTI
                : HlaService.INFORM_ATTRIBUTE_OWNERSHIP;
    return new ObjectEvent.OwnerReported(service, object, news.getAttributes(0), news.getOwner());
  }
}
