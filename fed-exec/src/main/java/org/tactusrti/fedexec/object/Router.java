package org.tactusrti.fedexec.object;

import hla.rti1516e.LogicalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.Members;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.time.Timekeeper;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Message;

/**
 * Passes updates, interactions, deletes and retractions on. Receivers share the bytes that the
 * sender wrote; only one that wants part of an update gets a frame made for it.
 */
public final class Router {

  private final Fdd fdd;
  private final Members members;
  private final Declarations declarations;
  private final Instances instances;
  private final Registry registry;
  private final Timekeeper<?> timekeeper;

  /** Who has been sent the message in hand. */
  private final BitSet receivers = new BitSet();

  /** Which receivers it need not be hurried to. */
  private IntPredicate canWait = Router::nobody;

  /** For each member that has retracted, the highest serial. */
  private final Map<Integer, Long> lastRetracted = new HashMap<>();

  public Router(
      Fdd fdd,
      Members members,
      Declarations declarations,
      Instances instances,
      Registry registry,
      Timekeeper<?> timekeeper) {
    this.fdd = fdd;
    this.members = members;
    this.declarations = declarations;
    this.instances = instances;
    this.registry = registry;
    this.timekeeper = timekeeper;
  }

  /** Takes a message of the RTI, or one of a member that has been inspected. */
  public void route(Packet packet) {
    Message message = packet.frame().getMessage();
    if (message.getSerial() != 0 && !message.getBestEffort()) {
      count(timekeeper, packet);
    } else if (!isOvertaken(message)) {
      forward(packet, Router::nobody);
    }
  }

  private <T extends LogicalTime<T, ?>> void count(Timekeeper<T> keeper, Packet packet) {
    Message message = packet.frame().getMessage();
    T stamp = keeper.timeType().decodeTime(message.getTime().toByteArray());
    keeper.check(message.getSender(), message.getColour(), stamp);
    // A retraction is a fence, which holds up datagrams.
    forward(
        packet,
        message.getKind() == Message.Kind.RETRACTION
            ? Router::nobody
            : receiver ->
                keeper.canWait(message.getSender(), message.getColour(), receiver, stamp));
    keeper.route(message.getSender(), message.getColour(), stamp, receivers);
  }

  private void forward(Packet packet, IntPredicate unhurried) {
    canWait = unhurried;
    Message message = packet.frame().getMessage();
    receivers.clear();
    switch (message.getKind()) {
      case UPDATE -> update(packet);
      case INTERACTION -> interact(packet);
      case DELETE -> delete(packet);
      case RETRACTION -> retract(packet);
      case UNRECOGNIZED ->
          throw new IllegalArgumentException(
              "a message is of unknown kind " + message.getKindValue());
    }
  }

  /** A best-effort message that comes after its retraction could reach a joiner who missed that. */
  private boolean isOvertaken(Message message) {
    return message.getSerial() != 0
        && message.getSerial() <= lastRetracted.getOrDefault(message.getSender(), 0L);
  }

  public void left(Member member) {
    lastRetracted.remove(member.handle());
  }

  private void update(Packet sent) {
    Message update = sent.frame().getMessage();
    ObjectInstance instance = instances.find(update.getSubject());
    Stake owner = instance == null ? null : instance.stake(update.getSender());
    // A best-effort update can come after its sender has divested.
    Packet packet = owner == null ? null : trim(sent, owner.owned);
    if (instance == null || packet == null) {
      return;
    }
    if (fdd.delaysSubscriptionEvaluation()) {
      sendToAllOthers(packet);
      return;
    }
    BitSet trimmedTo = Stake.NONE;
    Packet trimmed = null;
    for (int i = 0; i < instance.stakes.size(); i++) {
      Stake stake = instance.stakes.get(i);
      if (!stake.inScope.equals(trimmedTo)) {
        trimmedTo = stake.inScope;
        trimmed = trim(packet, trimmedTo);
      }
      if (trimmed != null) {
        send(stake.member(), trimmed);
      }
    }
  }

  /**
   * The update itself if it has no other attributes than these, and null if it has none of them.
   */
  private static @Nullable Packet trim(Packet packet, BitSet attributes) {
    Message update = packet.frame().getMessage();
    int wanted = 0;
    for (int i = 0; i < update.getHandlesCount(); i++) {
      wanted += attributes.get(update.getHandles(i)) ? 1 : 0;
    }
    if (wanted == 0 || wanted == update.getHandlesCount()) {
      return wanted == 0 ? null : packet;
    }
    Message.Builder part = update.toBuilder().clearHandles().clearValues();
    for (int i = 0; i < update.getHandlesCount(); i++) {
      if (attributes.get(update.getHandles(i))) {
        part.addHandles(update.getHandles(i)).addValues(update.getValues(i));
      }
    }
    return Packet.of(packet.frame().toBuilder().setMessage(part));
  }

  private void interact(Packet packet) {
    Message interaction = packet.frame().getMessage();
    Declarations.Audience audience = declarations.audience((int) interaction.getSubject());
    if (fdd.delaysSubscriptionEvaluation()) {
      sendToAllOthers(packet);
    } else if (audience.everywhere() && interaction.getRegionsCount() == 0) {
      for (Interests member : audience.members()) {
        sendToOther(member.member(), packet);
      }
    } else {
      InteractionClass sentClass = fdd.interactionClass((int) interaction.getSubject());
      List<Extent> sent =
          interaction.getRegionsList().stream()
              .map(ranges -> Interests.extent(ranges).realize(sentClass.dimensions(), fdd.model()))
              .toList();
      for (Interests member : audience.members()) {
        if (member.isReached(sentClass, sent)) {
          sendToOther(member.member(), packet);
        }
      }
    }
  }

  private void delete(Packet packet) {
    Message delete = packet.frame().getMessage();
    ObjectInstance instance = instances.find(delete.getSubject());
    if (instance != null && instance.stake(delete.getSender()) != null) {
      instance.stakes.forEach(stake -> sendToOther(stake.member(), packet));
      if (delete.getSerial() == 0) {
        registry.end(instance);
      } else {
        registry.deleteLater(instance, members.get(delete.getSender()), delete);
      }
    }
  }

  /**
   * Goes to everyone, so that no record is kept of who was sent what: each LRC knows what it had.
   */
  private void retract(Packet packet) {
    Message retraction = packet.frame().getMessage();
    lastRetracted.merge(retraction.getSender(), retraction.getSerial(), Math::max);
    sendToAllOthers(packet);
    registry.retract(retraction);
  }

  private void sendToAllOthers(Packet packet) {
    members.all().forEach(member -> sendToOther(member, packet));
  }

  private void sendToOther(Member member, Packet packet) {
    if (member.handle() != packet.frame().getMessage().getSender()) {
      send(member, packet);
    }
  }

  private void send(Member receiver, Packet packet) {
    receivers.set(receiver.handle());
    if (packet.frame().getMessage().getBestEffort()) {
      receiver.link().sendBestEffort(packet);
    } else if (canWait.test(receiver.handle())) {
      receiver.link().sendUnhurried(packet);
    } else {
      receiver.link().send(packet);
    }
  }

  private static boolean nobody(int receiver) {
    return false;
  }
}
