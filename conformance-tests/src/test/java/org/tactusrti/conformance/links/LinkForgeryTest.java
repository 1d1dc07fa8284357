package org.tactusrti.conformance.links;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.testkit.Heard.granted;

import com.google.protobuf.ByteString;
import com.google.protobuf.TextFormat;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tactusrti.conformance.fixture.TamperedLink;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.testkit.Actor;
import org.tactusrti.testkit.SimulatedLink;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;
import org.tactusrti.wire.LinkBatch;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.LeaseRequest;
import org.tactusrti.wire.proto.LinkStep;

/** A receiver makes the checks that the FedExec made, and the FedExec checks the steps of links. */
class LinkForgeryTest extends LinkStory {
  private Actor rogue;
  private Actor tower;
  private Actor radar;
  private ObjectInstanceHandle own;

  @BeforeEach
  void theRogueIsLinkedToTheTower() throws RTIexception {
    rogue = talker("rogue").publishing(PLANE, "Paint").regulating(1).at(50);
    tower = talker("tower").takingPartIn("Hail").subscribing(PLANE, "Paint", "Radio");
    radar = join("radar").takingPartIn("Hail").publishing(PLANE, "Paint");
    tower.constrained().at(20).rti().enableAsynchronousDelivery();
    own = plane(rogue, "Own", tower);
    warmUp(rogue, "Flare", tower);
    warmUp(rogue, own, "Paint", tower);
  }

  /** Changes the one message of the rogue's next batch to the tower. */
  private void forge(Consumer<DataMessageWriter> change) {
    SimulatedLink route = links.route(rogue, tower);
    Receiver end = requireNonNull(route.receiver);
    route.receiver =
        new Receiver() {
          @Override
          public void receive(Packet packet) {
            route.receiver = end;
            end.receive(forged((LinkBatch) packet, change));
          }

          @Override
          public void lost(String reason) {
            end.lost(reason);
          }

          @Override
          public void settle() {
            end.settle();
          }
        };
  }

  private static LinkBatch forged(LinkBatch batch, Consumer<DataMessageWriter> change) {
    try {
      DataMessage genuine = batch.message(batch.firstMessage());
      DataMessageWriter writer =
          new DataMessageWriter().start(genuine.kind, genuine.sender, genuine.subject);
      writer.serial = genuine.serial;
      writer.colour = genuine.colour();
      writer.time = genuine.time();
      writer.floor = genuine.floor();
      change.accept(writer);
      return LinkBatch.of(
          batch.number, batch.mark, new long[0], 0, new Packet[] {writer.finish()}, 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertRefused(String fault) throws RTIexception {
    assertThat(heard(tower)).isEmpty();
    assertThat(direct(rogue, tower)).isEqualTo(1);
    assertThat(links.areLinked(rogue, tower)).isFalse();
    assertThat(federation.log()).anyMatch(line -> line.contains(fault));
    assertAllGoOn();
  }

  private void assertAllGoOn() throws RTIexception {
    say(radar, "Hail", "still here");
    assertThat(heard(tower.advanceTo(30))).containsExactly("receive still here", granted(30));
  }

  @Test
  void aMessageInAnothersName() throws RTIexception {
    forge(message -> message.sender = radar.number());
    say(rogue, "Flare", "forged");

    assertRefused("in another federate's name");
  }

  @Test
  void anInteractionOfAnUnpublishedClass() throws RTIexception {
    int hail = ((InteractionClassId) interaction(rogue, "Hail")).value();
    forge(message -> message.subject = hail);
    say(rogue, "Flare", "forged");

    assertRefused("a class that its sender does not publish");
  }

  @Test
  void aParameterThatDoesNotExist() throws RTIexception {
    forge(message -> message.add(9999, new byte[1]));
    say(rogue, "Flare", "forged");

    assertRefused("a parameter is not one of");
  }

  @Test
  void anAttributeThatDoesNotExist() throws RTIexception {
    forge(message -> message.add(9999, new byte[1]));
    rogue.update(own, "Paint=forged");

    assertRefused("an attribute that the model does not");
  }

  @Test
  void aRegionOfADimensionThatDoesNotExist() throws RTIexception {
    forge(message -> message.regions = new long[][] {{9999, 0, 1}});
    say(rogue, "Flare", "forged");

    assertRefused("there is no dimension 9999");
  }

  @Test
  void aDelete() throws RTIexception {
    forge(message -> message.kind = DataMessage.Kind.DELETE);
    rogue.update(own, "Paint=forged");

    assertRefused("deletes and retractions go through the FedExec");
  }

  @Test
  void aTimestampInTheReceiversPast() throws RTIexception {
    forge(message -> message.time = ByteBuffer.allocate(Double.BYTES).putDouble(5).array());
    rogue.send("Flare", "forged", 60);

    assertRefused("in this federate's past");
  }

  /** An honest update can cross a change of owner, so the link stays. */
  @Test
  void attributesThatTheSenderDoesNotOwnAreLeftOut() throws RTIexception {
    long others = ((ObjectInstanceId) plane(radar, "Other", tower)).value();
    int paint = ((AttributeId) attribute(rogue, "Paint")).value();
    int radio = ((AttributeId) attribute(rogue, "Radio")).value();
    warmUp(rogue, own, "Paint", tower);

    forge(message -> message.add(paint, tag("red")).add(radio, tag("forged")));
    rogue.update(own, "Paint=red");
    network.drain();
    forge(message -> message.add(paint, tag("forged")).subject = others);
    rogue.update(own, "Paint=red");

    assertThat(heard(tower)).containsExactly("reflect Own Paint=red");
    assertThat(direct(rogue, tower)).isEqualTo(2);
    assertAllGoOn();
  }

  /** The rogue's peer number is 1, the tower's 2 and the radar's 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          peer: 2 expect: 1                                    | does not send EXPECT
          peer: 2 permits { interaction_classes: 1 }           | does not send PERMITS
          peer: 3 departure { lost: true }                     | does not send DEPARTURE
          peer: 2                                              | does not send KIND_NOT_SET
          revocations_heard: 99                                | was not asked about
          lease_request { interaction_classes: 9999 }          | 9999
          report { mark: 9 cause: 9999 }                       | an unknown cause
          report { sent { from: 2 to: 1 batch: 1 } }           | where there is no route
          report { epoch: 7 counted { count: 1 peers: 2 } }    | another state
          report { counted { count: 0 peers: 2 } }             | or none
          report { counted { count: 999999 peers: 2 } }        | too many messages
          report { counted { count: 1 least_time: "x" peers: 2 } } | time
          """)
  void theFedExecEndsAMemberThatForgesAStep(String step, String reason) throws Exception {
    TamperedLink link = new TamperedLink(rogue.endpoint());

    link.send(Frame.newBuilder().setLink(TextFormat.parse(step, LinkStep.class)).build());
    network.drain();

    assertThat(link.refusal()).containsIgnoringCase(reason);
    assertThat(heard(tower)).containsExactly("remove Own");
    assertAllGoOn();
  }

  @Test
  void theFedExecRelaysNoMoreThanAWindow() throws RTIexception {
    TamperedLink link = new TamperedLink(rogue.endpoint());
    LinkBatch old = LinkBatch.of(1, 0, new long[3 << 16], 3 << 16, new Packet[0], 0);
    LinkStep relay =
        LinkStep.newBuilder().setPeer(2).setRelay(ByteString.copyFrom(old.bytes())).build();

    for (int i = 0; i < 30 && link.refusal() == null; i++) {
      link.send(Frame.newBuilder().setLink(relay).build());
      network.drain();
    }

    assertThat(link.refusal()).contains("relays more than its receiver has room for");
    assertThat(heard(tower)).containsExactly("remove Own");
    assertAllGoOn();
  }

  @Test
  void aMemberThatDeclinedLinksGetsNoRoutes() throws RTIexception {
    TamperedLink link = new TamperedLink(join("hermit", "links=hub").endpoint());

    link.send(
        Frame.newBuilder()
            .setLink(LinkStep.newBuilder().setLeaseRequest(LeaseRequest.getDefaultInstance()))
            .build());
    network.drain();

    assertThat(link.refusal()).contains("has declined links");
    assertAllGoOn();
  }
}
