package org.tactusrti.lrc.object;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.callback.Inbox;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.declaration.Subscriptions;
import org.tactusrti.lrc.time.TimeServices;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;

/** Gives a discovery its turn: only while it is still wanted, and after its namesake's removal. */
public final class Discoveries {
  private final Subscriptions subscriptions;
  private final KnownInstances instances;
  private final Reception reception;
  private final TimeServices<?> time;
  private final Inbox inbox;
  private final Peer fedExec;

  public Discoveries(
      Subscriptions subscriptions,
      KnownInstances instances,
      Reception reception,
      TimeServices<?> time,
      Inbox inbox,
      Peer fedExec) {
    this.subscriptions = subscriptions;
    this.instances = instances;
    this.reception = reception;
    this.time = time;
    this.inbox = inbox;
    this.fedExec = fedExec;
  }

  public void arrived(Instance discovery) {
    inbox.post(() -> isDeferred(discovery) ? null : take(discovery));
  }

  /**
   * A constrained federate gets a removal only when it advances. If the name has been used again by
   * then, the discovery waits too: a federate that keeps its objects by name would drop the wrong
   * one.
   */
  private boolean isDeferred(Instance discovery) {
    KnownInstance namesake = instances.find(discovery.getName());
    if (namesake == null) {
      return false;
    }
    Predicate<Message> ofTheNewObject = message -> concerns(message, discovery.getHandle());
    Message heldBack = time.releaseDelete(namesake.id.value());
    if (heldBack != null) {
      inbox.postAheadOf(ofTheNewObject, () -> time.receive(heldBack));
    }
    // A removal may also stand in the queue as a notice, for an earlier discovery of this name.
    boolean deferred =
        heldBack != null
            || namesake.superseded
            || inbox.holds(
                message ->
                    message.getKind() == Message.Kind.DELETE
                        && concerns(message, namesake.id.value()));
    if (deferred) {
      namesake.superseded = true;
      inbox.postAheadOf(ofTheNewObject, () -> take(discovery));
    }
    return deferred;
  }

  private static boolean concerns(Message message, long object) {
    return message.getKind() != Message.Kind.INTERACTION && message.getSubject() == object;
  }

  private @Nullable Callback take(Instance discovery) {
    if (subscriptions.attributes(discovery.getObjectClass()).isEmpty()) {
      fedExec.send(Frame.newBuilder().setUndiscover(discovery.getHandle()));
      return null;
    }
    return reception.discover(discovery);
  }
}
