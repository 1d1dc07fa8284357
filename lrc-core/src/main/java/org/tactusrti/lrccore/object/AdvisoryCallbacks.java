package org.tactusrti.lrccore.object;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.declaration.Publications;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.event.Event;
import org.tactusrti.lrccore.event.ObjectEvent;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.support.FederateSwitches;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.routing.Bits;
import org.tactusrti.wire.proto.Advisory;

/** Makes callbacks of the FedExec's advice, if it still applies when it has its turn. */
public final class AdvisoryCallbacks {
  private final FederateSwitches switches;
  private final Publications publications;
  private final Subscriptions subscriptions;
  private final KnownInstances instances;

  public AdvisoryCallbacks(
      FederateSwitches switches,
      Publications publications,
      Subscriptions subscriptions,
      KnownInstances instances) {
    this.switches = switches;
    this.publications = publications;
    this.subscriptions = subscriptions;
    this.instances = instances;
  }

  public static Switch switchOf(Advisory advisory) {
    return switch (advisory.getKind()) {
      case REGISTRATION -> Switch.OBJECT_CLASS_RELEVANCE_ADVISORY;
      case INTERACTIONS -> Switch.INTERACTION_RELEVANCE_ADVISORY;
      case SCOPE -> Switch.ATTRIBUTE_SCOPE_ADVISORY;
      case UPDATES, UNRECOGNIZED -> Switch.ATTRIBUTE_RELEVANCE_ADVISORY;
    };
  }

  public @Nullable Event take(Advisory advisory) {
    if (!switches.isOn(switchOf(advisory))) {
      return null;
    }
    KnownInstance instance = instances.find(advisory.getInstance());
    if (instance != null && instance.isResuming()) {
      return null;
    }
    return switch (advisory.getKind()) {
      case REGISTRATION -> registration(advisory.getObjectClass(), advisory.getOn());
      case INTERACTIONS -> interactions(advisory.getInteractionClass(), advisory.getOn());
      case SCOPE -> instance == null ? null : scope(instance, advisory);
      case UPDATES -> instance == null ? null : updates(instance, advisory);
      case UNRECOGNIZED -> null;
    };
  }

  private @Nullable Event registration(int objectClass, boolean on) {
    return publications.attributes(objectClass).isEmpty()
        ? null
        : new ObjectEvent.ClassAdvised(
            on
                ? HlaService.START_REGISTRATION_FOR_OBJECT_CLASS
                : HlaService.STOP_REGISTRATION_FOR_OBJECT_CLASS,
            new Handle(HandleKind.OBJECT_CLASS, objectClass));
  }

  private @Nullable Event interactions(int interactionClass, boolean on) {
    return !publications.isPublished(interactionClass)
        ? null
        : new ObjectEvent.ClassAdvised(
            on ? HlaService.TURN_INTERACTIONS_ON : HlaService.TURN_INTERACTIONS_OFF,
            new Handle(HandleKind.INTERACTION_CLASS, interactionClass));
  }

  private @Nullable Event scope(KnownInstance instance, Advisory advisory) {
    BitSet attributes =
        Bits.both(
            Bits.of(advisory.getAttributesList()), subscriptions.attributes(instance.knownClass));
    return attributes.isEmpty()
        ? null
        : new ObjectEvent.AboutAttributes(
            advisory.getOn() ? HlaService.ATTRIBUTES_IN_SCOPE : HlaService.ATTRIBUTES_OUT_OF_SCOPE,
            instance.handle,
            attributes,
            null);
  }

  private @Nullable Event updates(KnownInstance instance, Advisory advisory) {
    BitSet attributes = Bits.both(Bits.of(advisory.getAttributesList()), instance.owned());
    return attributes.isEmpty()
        ? null
        : new ObjectEvent.AboutAttributes(
            advisory.getOn()
                ? HlaService.TURN_UPDATES_ON_FOR_OBJECT_INSTANCE
                : HlaService.TURN_UPDATES_OFF_FOR_OBJECT_INSTANCE,
            instance.handle,
            attributes,
            null,
            advisory.getOn() && !advisory.getRate().isEmpty() ? advisory.getRate() : null);
  }
}
