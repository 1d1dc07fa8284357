package org.tactusrti.lrc.object;

import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.declaration.Publications;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.support.FederateSwitches;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.wire.proto.Advisory;

/** Makes callbacks of the FedExec's advice, if it still applies when it has its turn. */
public final class Advisories {
  private final FederateSwitches switches;
  private final Publications publications;
  private final Subscriptions subscriptions;
  private final KnownInstances instances;

  public Advisories(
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

  public @Nullable Callback take(Advisory advisory) {
    if (!switches.isOn(switchOf(advisory))) {
      return null;
    }
    KnownInstance instance = instances.find(advisory.getInstance());
    if (instance != null && instance.isResuming()) {
      return null;
    }
    return switch (advisory.getKind()) {
      case REGISTRATION ->
          registration(new ObjectClassId(advisory.getObjectClass()), advisory.getOn());
      case INTERACTIONS ->
          interactions(new InteractionClassId(advisory.getInteractionClass()), advisory.getOn());
      case SCOPE -> instance == null ? null : scope(instance, advisory);
      case UPDATES -> instance == null ? null : updates(instance, advisory);
      case UNRECOGNIZED -> null;
    };
  }

  private @Nullable Callback registration(ObjectClassId id, boolean on) {
    if (publications.attributes(id.value()).isEmpty()) {
      return null;
    }
    return on
        ? federate -> federate.startRegistrationForObjectClass(id)
        : federate -> federate.stopRegistrationForObjectClass(id);
  }

  private @Nullable Callback interactions(InteractionClassId id, boolean on) {
    if (!publications.isPublished(id.value())) {
      return null;
    }
    return on
        ? federate -> federate.turnInteractionsOn(id)
        : federate -> federate.turnInteractionsOff(id);
  }

  private @Nullable Callback scope(KnownInstance instance, Advisory advisory) {
    AttributeSet attributes =
        Handles.among(advisory.getAttributesList(), subscriptions.attributes(instance.knownClass));
    if (attributes.isEmpty()) {
      return null;
    }
    return advisory.getOn()
        ? federate -> federate.attributesInScope(instance.id, attributes)
        : federate -> federate.attributesOutOfScope(instance.id, attributes);
  }

  private @Nullable Callback updates(KnownInstance instance, Advisory advisory) {
    AttributeSet attributes = Handles.among(advisory.getAttributesList(), instance.owned());
    if (attributes.isEmpty()) {
      return null;
    } else if (!advisory.getOn()) {
      return federate -> federate.turnUpdatesOffForObjectInstance(instance.id, attributes);
    }
    return advisory.getRate().isEmpty()
        ? federate -> federate.turnUpdatesOnForObjectInstance(instance.id, attributes)
        : federate ->
            federate.turnUpdatesOnForObjectInstance(instance.id, attributes, advisory.getRate());
  }
}
