package org.tactusrti.conformance.mom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.conformance.fixture.MomFederate.FEDERATE;
import static org.tactusrti.conformance.fixture.MomFederate.bytes;
import static org.tactusrti.conformance.fixture.MomFederate.opaque;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tactusrti.conformance.fixture.MomStory;
import org.tactusrti.testkit.Heard;

/** Handles and times as values of the management object model. */
class MomEncodingTest extends MomStory {
  private final RTIambassador rti = manager.rti;

  MomEncodingTest() throws RTIexception {}

  /** The ways in which a manager may give a handle. */
  enum Form {
    ENCODED,
    WRAPPED_BY_HAND,
    NUMBER_WRAPPED_BY_HAND;

    byte[] of(Object handle) {
      byte[] encoded = bytes(handle);
      return switch (this) {
        case ENCODED -> encoded;
        case WRAPPED_BY_HAND -> opaque(encoded).toByteArray();
        case NUMBER_WRAPPED_BY_HAND ->
            opaque(Arrays.copyOfRange(encoded, 4, encoded.length - 4)).toByteArray();
      };
    }

    byte[] list(Object... handles) {
      ByteArrayOutputStream list = new ByteArrayOutputStream();
      list.writeBytes(ByteBuffer.allocate(4).putInt(handles.length).array());
      Arrays.stream(handles).map(this::of).forEach(list::writeBytes);
      return list.toByteArray();
    }
  }

  @Test
  void aReflectedFederateHandleDecodesWithItsFactory() throws Exception {
    federation.connect().join("fourth");
    for (String name : List.of("pilot", "tower", "fourth")) {
      manager.read(name, "HLAfederateHandle");
      byte[] value = manager.encoded("HLAfederateHandle");

      assertThat(rti.getFederateHandleFactory().decode(value, 0))
          .isEqualTo(rti.getFederateHandle(name));
      assertThat(value).isEqualTo(bytes(rti.getFederateHandle(name)));
    }
  }

  @Test
  void eachElementOfAReflectedListDecodesWhereItStands() throws Exception {
    manager.readFederation("HLAfederatesInFederation");
    byte[] list = manager.encoded("HLAfederatesInFederation");

    int offset = 4;
    for (String name : List.of("manager", "pilot", "tower")) {
      FederateHandle handle = rti.getFederateHandleFactory().decode(list, offset);
      assertThat(handle).isEqualTo(rti.getFederateHandle(name));
      offset += handle.encodedLength();
    }
    assertThat(list).hasSize(offset);
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfHandleGoesInACommandAndComesBackAsItsEncoding(Form form) throws Exception {
    ObjectInstanceHandle aircraft = aircraft();
    ObjectClassHandle vehicle = rti.getObjectClassHandle("Vehicle");
    AttributeHandle noise = rti.getAttributeHandle(vehicle, "Noise");
    AttributeHandle paint = rti.getAttributeHandle(vehicle, "Paint");
    InteractionClassHandle chat = rti.getInteractionClassHandle("Chat");
    FederateHandle subject = rti.getFederateHandle("tower");
    manager
        .send(
            FEDERATE + ".HLAservice.HLApublishObjectClassAttributes",
            "HLAfederate",
            form.of(subject),
            "HLAobjectClass",
            form.of(vehicle),
            "HLAattributeList",
            form.list(noise, paint))
        .tell("tower", "HLApublishInteractionClass", "HLAinteractionClass", form.of(chat))
        .tell("tower", "HLArequestPublications")
        .tell(
            "tower", "HLArequestObjectInstanceInformation", "HLAobjectInstance", form.of(aircraft));

    assertThat(manager.heard()).hasSize(3).anyMatch(line -> line.contains("Noise, Paint]"));
    assertThat(manager.encoded("HLAfederate")).isEqualTo(bytes(subject));
    assertThat(manager.encoded("HLAobjectClass")).isEqualTo(bytes(vehicle));
    assertThat(manager.encoded("HLAknownClass")).isEqualTo(bytes(vehicle));
    assertThat(manager.encoded("HLAobjectInstance")).isEqualTo(bytes(aircraft));
    assertThat(manager.encoded("HLAinteractionClassList")).isEqualTo(Form.ENCODED.list(chat));
  }

  @Test
  void aHandleOfAnotherKindIsRefused() throws Exception {
    byte[] vehicle = bytes(rti.getObjectClassHandle("Vehicle"));

    assertThat(
            manager
                .tell("pilot", "HLApublishInteractionClass", "HLAinteractionClass", vehicle)
                .only())
        .containsEntry(
            "HLAexception",
            "parameter HLAinteractionClass cannot be decoded: this is the handle of an object"
                + " class, not of an interaction class");
  }

  @Test
  void aTimeAndALookaheadMayBeGivenAsTheyEncodeThemselves() throws Exception {
    manager.tell("pilot", "HLAenableTimeRegulation", "HLAlookahead", bytes(pilot.interval(2)));
    pilot.callbacks();
    manager.tell("pilot", "HLAtimeAdvanceRequest", "HLAtimeStamp", bytes(pilot.time(0)));
    assertThat(pilot.callbacks()).containsExactly(Heard.granted(0));
    manager.tell("pilot", "HLAtimeAdvanceRequest", "HLAtimeStamp", bytes(pilot.time(7)));

    assertThat(pilot.callbacks()).containsExactly(Heard.granted(7));
    assertThat((Object) pilot.rti().queryLookahead()).isEqualTo(pilot.interval(2));
  }

  @Test
  void aReflectedFloatingPointTimeDecodesWithItsFactory() throws Exception {
    pilot.regulating(2).at(7);
    manager.read("pilot", "HLAlogicalTime", "HLAlookahead");

    assertThat((Object) rti.getTimeFactory().decodeTime(manager.encoded("HLAlogicalTime"), 0))
        .isEqualTo(pilot.time(7));
    assertThat((Object) rti.getTimeFactory().decodeInterval(manager.encoded("HLAlookahead"), 0))
        .isEqualTo(pilot.interval(2));
  }
}
