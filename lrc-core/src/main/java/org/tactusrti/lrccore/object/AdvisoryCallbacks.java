package org.tactusrti.lrccore.object;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.lrccore.declaration.Publications;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.event.ObjectEvent;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.support.FederateSwitches;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.routing.Bits;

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

  public @Nullable LrcEvent take(Notice.Advice advisory) {
    if (!switches.isOn(advisory.kind())) {
      return null;
    }
    KnownInstance instance = instances.find(advisory.subject());
    if (instance != null && instance.isResuming()) {
      return null;
    }
    return switch (advisory.kind()) {
      case OBJECT_CLASS_RELEVANCE_ADVISORY -> registration(advisory.classHandle(), advisory.on());
      case INTERACTION_RELEVANCE_ADVISORY -> interactions(advisory.classHandle(), advisory.on());
      case ATTRIBUTE_SCOPE_ADVISORY -> instance == null ? null : scope(instance, advisory);
      default -> instance == null ? null : updates(instance, advisory);
    };
  }

  private @Nullable LrcEvent registration(int objectClass, boolean on) {
    return publications.attributes(objectClass).isEmpty()
        ? null
        : new ObjectEvent.ClassAdvised(
            on
                ? HlaService.START_REGISTRATION_FOR_OBJECT_CLASS
                : HlaService.STOP_REGISTRATION_FOR_OBJECT_CLASS,
            new Handle(HandleKind.OBJECT_CLASS, objectClass));
  }

  private @Nullable LrcEvent interactions(int interactionClass, boolean on) {
    return !publications.isPublished(interactionClass)
        ? null
        : new ObjectEvent.ClassAdvised(
            on ? HlaService.TURN_INTERACTIONS_ON : HlaService.TURN_INTERACTIONS_OFF,
            new Handle(HandleKind.INTERACTION_CLASS, interactionClass));
  }

  private @Nullable LrcEvent scope(KnownInstance instance, Notice.Advice advisory) {
    BitSet attributes =
        Bits.both(Bits.of(advisory.attributes()), subscriptions.attributes(instance.knownClass));
    return attributes.isEmpty()
        ? null
        : new ObjectEvent.AboutAttributes(
            advisory.on() ? HlaService.ATTRIBUTES_IN_SCOPE : HlaService.ATTRIBUTES_OUT_OF_SCOPE,
            instance.handle,
            attributes,
            null);
  }

  private @Nullable LrcEvent updates(KnownInstance instance, Notice.Advice advisory) {
    BitSet attributes = Bits.both(Bits.of(advisory.attributes()), instance.owned());
    return attributes.isEmpty()
        ? null
        : new ObjectEvent.AboutAttributes(
            advisory.on()
                ? HlaService.TURN_UPDATES_ON_FOR_OBJECT_INSTANCE
                : HlaService.TURN_UPDATES_OFF_FOR_OBJECT_INSTANCE,
            instance.handle,
            attributes,
            null,
            advisory.on() && !advisory.rate().isEmpty() ? advisory.rate() : null);
  }
}
