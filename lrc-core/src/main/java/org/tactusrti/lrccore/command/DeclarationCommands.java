package org.tactusrti.lrccore.command;

import static org.tactusrti.lrccore.service.ServiceArguments.list;
import static org.tactusrti.lrccore.service.ServiceArguments.with;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.member.FederateState;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.RateName;

/** Declaration management. */
@SuppressWarnings("ArrayRecordComponent") // Commands are never compared.
public final class DeclarationCommands {
  private DeclarationCommands() {}

  /** Publishes some attributes, or unpublishes them. */
  public record PublishAttributes(int objectClass, int[] attributes, boolean published)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return published
          ? HlaService.PUBLISH_OBJECT_CLASS_ATTRIBUTES
          : HlaService.UNPUBLISH_OBJECT_CLASS_ATTRIBUTES;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.objectClass(objectClass), Handle.attributes(attributes));
    }

    @Override
    public void run(Invocation<Void> call) {
      FederateState state = call.state();
      if (published) {
        state.publications.publish(objectClass, attributes);
      } else {
        state.publications.unpublish(objectClass, attributes, state.ownership);
      }
    }
  }

  public record UnpublishClass(int objectClass) implements Command<Void> {
    @Override
    public HlaService service() {
      return HlaService.UNPUBLISH_OBJECT_CLASS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.objectClass(objectClass));
    }

    @Override
    public void run(Invocation<Void> call) {
      call.state().publications.unpublish(objectClass, call.state().ownership);
    }
  }

  /** Publishes an interaction class, or unpublishes it. */
  public record PublishInteraction(int interactionClass, boolean published)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return published
          ? HlaService.PUBLISH_INTERACTION_CLASS
          : HlaService.UNPUBLISH_INTERACTION_CLASS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.interactionClass(interactionClass));
    }

    @Override
    public void run(Invocation<Void> call) {
      call.state().publications.publishInteraction(interactionClass, published);
    }
  }

  /** Subscribes to some attributes, or unsubscribes from them. A null rate is the default one. */
  public record SubscribeAttributes(
      int objectClass, int[] attributes, Subscriptions.Mode mode, @Nullable RateName rate)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return mode.choose(
          HlaService.SUBSCRIBE_OBJECT_CLASS_ATTRIBUTES,
          HlaService.SUBSCRIBE_OBJECT_CLASS_ATTRIBUTES_PASSIVELY,
          HlaService.UNSUBSCRIBE_OBJECT_CLASS_ATTRIBUTES);
    }

    @Override
    public List<@Nullable Object> arguments() {
      return with(list(Handle.objectClass(objectClass), Handle.attributes(attributes)), rate);
    }

    @Override
    public void run(Invocation<Void> call) {
      if (mode != Subscriptions.Mode.REMOVE) {
        MemoryReservation.subscription(call.state(), objectClass, null);
      }
      call.state().subscriptions.change(objectClass, attributes, mode, rate);
    }
  }

  public record UnsubscribeClass(int objectClass) implements Command<Void> {
    @Override
    public HlaService service() {
      return HlaService.UNSUBSCRIBE_OBJECT_CLASS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.objectClass(objectClass));
    }

    @Override
    public void run(Invocation<Void> call) {
      call.state().subscriptions.unsubscribe(objectClass);
    }
  }

  /** Subscribes to an interaction class, or unsubscribes from it. */
  public record SubscribeInteraction(int interactionClass, Subscriptions.Mode mode)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return mode.choose(
          HlaService.SUBSCRIBE_INTERACTION_CLASS,
          HlaService.SUBSCRIBE_INTERACTION_CLASS_PASSIVELY,
          HlaService.UNSUBSCRIBE_INTERACTION_CLASS);
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.interactionClass(interactionClass));
    }

    @Override
    public void run(Invocation<Void> call) {
      call.state().subscriptions.changeInteraction(interactionClass, mode);
    }
  }
}
