package org.tactusrti.fedexec.inspection;

import static org.tactusrti.fedexec.inspection.Rules.require;

import com.google.protobuf.ByteString;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.time.TimeType;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/**
 * Checks updates, interactions, deletes and retractions, whose bytes go to others as they came. The
 * router leaves out attributes that the sender does not own, and has TIME check counted timestamps.
 */
final class MessageCheck {
  private final Vocabulary vocabulary;
  private final Instances instances;
  private final TimeCheck stamps;
  private final TimeCheck floors;

  MessageCheck(Vocabulary vocabulary, Instances instances, TimeType<?> timeline) {
    this.vocabulary = vocabulary;
    this.instances = instances;
    this.stamps = new TimeCheck(timeline);
    this.floors = new TimeCheck(timeline);
  }

  void check(Interests from, Frame frame) {
    Message message = frame.getMessage();
    require(
        message.getSender() == from.member().handle(), "a message is in another federate's name");
    // Its receivers would take it for the reply to a call of their own.
    require(frame.getCall() == 0, "a message is not a call");
    require(!message.getOnResign(), "only the RTI deletes on a resignation");
    Rules.requireKnownFields(frame);
    Rules.requireKnownFields(message);
    require(
        message.getHandlesCount() == message.getValuesCount(),
        "a message does not have one value for each handle");
    for (int i = 0; i < message.getRegionsCount(); i++) {
      vocabulary.ranges(message.getRegions(i));
    }
    checkTimes(message);
    switch (message.getKind()) {
      case UPDATE -> {
        for (int i = 0; i < message.getHandlesCount(); i++) {
          vocabulary.attribute(message.getHandles(i));
        }
      }
      case INTERACTION -> checkInteraction(from, message);
      case DELETE -> checkDelete(message);
      case RETRACTION ->
          require(
              message.getSerial() != 0 && isBare(message),
              "a retraction is reliable, has a serial and has no values");
      case UNRECOGNIZED ->
          throw new IllegalArgumentException(
              "a message is of unknown kind " + message.getKindValue());
    }
  }

  private void checkTimes(Message message) {
    require(message.getSerial() >= 0, "a message's serial is out of range");
    if (message.getSerial() == 0) {
      stamps.checkIfGiven(message.getTime());
    } else if (message.getBestEffort()) {
      stamps.check(message.getTime());
    }
    if (message.getSerial() != 0 && message.getKind() != Message.Kind.RETRACTION) {
      floors.check(message.getFloor());
    }
  }

  private void checkInteraction(Interests from, Message interaction) {
    InteractionClass sent = vocabulary.interactionClass(interaction.getSubject());
    require(
        from.maySend(sent.handle(), interaction.getBestEffort()),
        "an interaction is of a class that its sender does not publish");
    for (int i = 0; i < interaction.getHandlesCount(); i++) {
      require(
          sent.parameter(interaction.getHandles(i)) != null,
          "a parameter is not one of its interaction's class");
    }
    // The RTI passes a command on in a frame of its own making.
    if (vocabulary.fdd().command(sent.handle()) != null) {
      Rules.requireFit(
          interaction.getValuesList().stream().mapToLong(ByteString::size).sum(), from.member());
    }
  }

  private void checkDelete(Message delete) {
    require(isBare(delete), "a delete is reliable and has no values");
    Stake stake = instances.stake(delete.getSubject(), delete.getSender());
    require(
        stake == null || stake.mayActAsOwner(vocabulary.fdd().model().privilegeToDelete().handle()),
        "a delete needs the privilege to delete");
  }

  private static boolean isBare(Message message) {
    return !message.getBestEffort() && message.getHandlesCount() == 0;
  }
}
