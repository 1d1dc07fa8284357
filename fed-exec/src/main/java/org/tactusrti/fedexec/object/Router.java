package org.tactusrti.fedexec.object;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.time.Timekeeper;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/**
 * Passes updates, interactions, deletes and retractions on. Receivers share the bytes that the
 * sender wrote; only one that wants part of an update gets a frame made for it.
 */
public final class Router {
  private final Members members;
  private final Declarations declarations;
  private final Instances instances;
  private final Timekeeper<?> timekeeper;

  /** Who has been sent the message in hand. */
  private final BitSet receivers = new BitSet();

  /** For each member that has retracted, the highest serial. */
  private final Map<Integer, Long> lastRetracted = new HashMap<>();

  public Router(
      Members members, Declarations declarations, Instances instances, Timekeeper<?> timekeeper) {
    this.members = members;
    this.declarations = declarations;
    this.instances = instances;
    this.timekeeper = timekeeper;
  }

  public void route(Member sender, Packet packet) {
    Message message = packet.frame().getMessage();
    if (message.getSender() != sender.handle()
        || message.getHandlesCount() != message.getValuesCount()) {
      throw new IllegalArgumentException("a message is malformed, or in another federate's name");
    }
    if (isOvertaken(message)) {
      return;
    }
    receivers.clear();
    switch (message.getKind()) {
      case UPDATE -> update(sender, packet);
      case INTERACTION -> sendToOthers(declarations.receivers((int) message.getSubject()), packet);
      case DELETE -> delete(sender, packet);
      case RETRACTION -> retract(sender, packet);
      case UNRECOGNIZED ->
          throw new IllegalArgumentException(
              "a message is of unknown kind " + message.getKindValue());
    }
    if (message.getSerial() != 0 && !message.getBestEffort()) {
      timekeeper.route(
          sender.handle(), message.getColour(), message.getTime().toByteArray(), receivers);
    }
  }

  /** A best-effort message that comes after its retraction could reach a joiner who missed that. */
  private boolean isOvertaken(Message message) {
    return message.getBestEffort()
        && message.getSerial() != 0
        && message.getSerial() <= lastRetracted.getOrDefault(message.getSender(), 0L);
  }

  public void left(Member member) {
    lastRetracted.remove(member.handle());
  }

  private void update(Member sender, Packet packet) {
    Message update = packet.frame().getMessage();
    ObjectInstance instance = instances.find(sender, update.getSubject());
    if (instance == null) {
      return;
    }
    BitSet trimmedTo = null;
    Packet trimmed = packet;
    for (ObjectInstance.Discovery discovery : instance.discoveries) {
      BitSet subscribed = discovery.interests().subscribed(discovery.knownClass());
      int wanted = 0;
      for (int i = 0; i < update.getHandlesCount(); i++) {
        wanted += subscribed.get(update.getHandles(i)) ? 1 : 0;
      }
      if (wanted == update.getHandlesCount()) {
        send(discovery.interests().member(), packet);
      } else if (wanted > 0) {
        if (!subscribed.equals(trimmedTo)) {
          trimmedTo = subscribed;
          trimmed = trim(update, subscribed);
        }
        send(discovery.interests().member(), trimmed);
      }
    }
  }

  private static Packet trim(Message update, BitSet attributes) {
    Message.Builder part = update.toBuilder().clearHandles().clearValues();
    for (int i = 0; i < update.getHandlesCount(); i++) {
      if (attributes.get(update.getHandles(i))) {
        part.addHandles(update.getHandles(i)).addValues(update.getValues(i));
      }
    }
    return Packet.of(Frame.newBuilder().setMessage(part));
  }

  private void delete(Member sender, Packet packet) {
    Message delete = packet.frame().getMessage();
    ObjectInstance instance = instances.find(sender, delete.getSubject());
    if (instance != null) {
      instance.discoveries.forEach(discovery -> send(discovery.interests().member(), packet));
      instance.doomed = true;
      if (delete.getSerial() == 0) {
        instances.forget(sender, instance.handle);
      }
    }
  }

  /**
   * Goes to everyone, so that no record is kept of who was sent what: each LRC knows what it had.
   */
  private void retract(Member sender, Packet packet) {
    lastRetracted.merge(sender.handle(), packet.frame().getMessage().getSerial(), Math::max);
    sendToOthers(members.all(), packet);
    ObjectInstance revived = instances.find(sender, packet.frame().getMessage().getSubject());
    if (revived != null) {
      revived.doomed = false;
      instances.offerToAll(revived);
    }
  }

  private void sendToOthers(Collection<Member> candidates, Packet packet) {
    int sender = packet.frame().getMessage().getSender();
    for (Member member : candidates) {
      if (member.handle() != sender) {
        send(member, packet);
      }
    }
  }

  private void send(Member receiver, Packet packet) {
    receivers.set(receiver.handle());
    if (packet.frame().getMessage().getBestEffort()) {
      receiver.link().sendBestEffort(packet);
    } else {
      receiver.link().send(packet);
    }
  }
}
