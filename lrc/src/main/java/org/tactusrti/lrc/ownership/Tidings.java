package org.tactusrti.lrc.ownership;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.object.AttributeState.Negotiation;
import org.tactusrti.lrc.object.KnownInstance;
import org.tactusrti.lrc.object.KnownInstances;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.objectmodel.handle.FederateId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.proto.Ownership;

/**
 * Makes callbacks of what the FedExec says about ownership. The federate may have acted since, so
 * each is cut down to the attributes for which it still holds.
 */
public final class Tidings {
  private final Publications publications;
  private final KnownInstances instances;

  public Tidings(Publications publications, KnownInstances instances) {
    this.publications = publications;
    this.instances = instances;
  }

  public @Nullable Callback take(Ownership news) {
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
      return owner(instance.id, new AttributeId(news.getAttributes(0)), news);
    }
    BitSet attributes = Bits.both(Bits.of(news.getAttributesList()), applicable(instance, news));
    apply(instance, news, attributes);
    return attributes.isEmpty()
        ? null
        : callback(instance.id, Handles.attributes(attributes.stream()), news);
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
              : Transfers.insisting(instance);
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

  private static @Nullable Callback callback(
      ObjectInstanceId id, AttributeSet attributes, Ownership news) {
    byte[] tag = news.getTag().toByteArray();
    return switch (news.getKind()) {
      case OFFERED -> federate -> federate.requestAttributeOwnershipAssumption(id, attributes, tag);
      case CONFIRMATION_WANTED ->
          federate -> federate.requestDivestitureConfirmation(id, attributes);
      case RELEASE_WANTED ->
          federate -> federate.requestAttributeOwnershipRelease(id, attributes, tag);
      case ACQUIRED ->
          federate -> federate.attributeOwnershipAcquisitionNotification(id, attributes, tag);
      case UNAVAILABLE -> federate -> federate.attributeOwnershipUnavailable(id, attributes);
      case CANCELLED ->
          federate -> federate.confirmAttributeOwnershipAcquisitionCancellation(id, attributes);
      default -> null;
    };
  }

  private static Callback owner(ObjectInstanceId id, AttributeId attribute, Ownership news) {
    if (!news.hasOwner()) {
      return federate -> federate.attributeIsNotOwned(id, attribute);
    }
    return news.getOwner() == 0
        ? federate -> federate.attributeIsOwnedByRTI(id, attribute)
        : federate ->
            federate.informAttributeOwnership(id, attribute, new FederateId(news.getOwner()));
  }
}
