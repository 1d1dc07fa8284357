package org.tactusrti.objectmodel.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandlesTest {
  private interface Decoder {
    Object decode(byte[] buffer, int offset) throws RTIexception;
  }

  private record Sample(
      Object handle, ObjIntConsumer<byte[]> encoder, int length, Decoder factory) {
    byte[] encoded() {
      byte[] bytes = new byte[length];
      encoder.accept(bytes, 0);
      return bytes;
    }
  }

  /** A handle of each kind. Both halves of the object instance's are this number. */
  private static List<Sample> samples(int number) {
    var federate = new FederateId(number);
    var objectClass = new ObjectClassId(number);
    var attribute = new AttributeId(number);
    var interaction = new InteractionClassId(number);
    var parameter = new ParameterId(number);
    var dimension = new DimensionId(number);
    var transportation = new TransportationId(number);
    var object = new ObjectInstanceId(number * 0x1_0000_0001L);
    return List.of(
        new Sample(
            federate, federate::encode, federate.encodedLength(), Factories.FEDERATE::decode),
        new Sample(
            objectClass,
            objectClass::encode,
            objectClass.encodedLength(),
            Factories.OBJECT_CLASS::decode),
        new Sample(
            attribute, attribute::encode, attribute.encodedLength(), Factories.ATTRIBUTE::decode),
        new Sample(
            interaction,
            interaction::encode,
            interaction.encodedLength(),
            Factories.INTERACTION_CLASS::decode),
        new Sample(
            parameter, parameter::encode, parameter.encodedLength(), Factories.PARAMETER::decode),
        new Sample(
            dimension, dimension::encode, dimension.encodedLength(), Factories.DIMENSION::decode),
        new Sample(
            transportation,
            transportation::encode,
            transportation.encodedLength(),
            Factories.TRANSPORTATION::decode),
        new Sample(
            object, object::encode, object.encodedLength(), Factories.OBJECT_INSTANCE::decode));
  }

  @Test
  void aHandleIsACountItsNumberAndTheTagOfItsKind() {
    assertThat(samples(7))
        .extracting(sample -> HexFormat.of().formatHex(sample.encoded()))
        .containsExactly(
            "0000000800000007f7ac7501",
            "0000000800000007f7ac7502",
            "0000000800000007f7ac7503",
            "0000000800000007f7ac7504",
            "0000000800000007f7ac7505",
            "0000000800000007f7ac7506",
            "0000000800000007f7ac7507",
            "0000000c0000000700000007f7ac7508");
  }

  /** The numbers include every one that is also a count. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 8, 12, 16, 0x01020304})
  void everyFormDecodesAloneAndAmongOthersOfItsForm(int number) throws Exception {
    for (Sample sample : samples(number)) {
      byte[] encoded = sample.encoded();
      byte[] unwrapped = Arrays.copyOfRange(encoded, 4, encoded.length);
      byte[] firstRelease = Arrays.copyOfRange(encoded, 4, encoded.length - 4);
      byte[] wrapped =
          ByteBuffer.allocate(4 + encoded.length).putInt(encoded.length).put(encoded).array();
      for (byte[] form : List.of(encoded, unwrapped, firstRelease, wrapped)) {
        assertThat(sample.factory.decode(form, 0)).isEqualTo(sample.handle);
        assertThat(sample.factory.decode(Arrays.copyOf(form, form.length + 4), 0))
            .isEqualTo(sample.handle);
        byte[] row = ByteBuffer.allocate(3 * form.length).put(form).put(form).put(form).array();
        for (int offset = 0; offset < row.length; offset += form.length) {
          assertThat(sample.factory.decode(row, offset)).isEqualTo(sample.handle);
        }
      }
    }
  }

  @Test
  void aValueThatTheFirstReleasesMomSentDecodes() throws Exception {
    HexFormat hex = HexFormat.of();
    assertThat(Factories.FEDERATE.decode(hex.parseHex("0000000400000002"), 0))
        .isEqualTo(new FederateId(2));
    assertThat(Factories.OBJECT_INSTANCE.decode(hex.parseHex("0000000800000000ffffffff"), 0))
        .isEqualTo(new ObjectInstanceId(0xffff_ffffL));
    // This is handle 4, and then the number 1.0.
    assertThat(Factories.FEDERATE.decode(hex.parseHex("000000043f800000"), 0))
        .isEqualTo(new FederateId(4));
  }

  @Test
  void aHandleDecodesOnlyAsItsOwnKind() {
    List<Sample> samples = samples(1);
    for (Sample written : samples) {
      for (Sample read : samples) {
        if (!read.equals(written)) {
          assertThatThrownBy(() -> read.factory.decode(written.encoded(), 0))
              .isInstanceOf(CouldNotDecode.class)
              .hasMessageStartingWith("this is the handle of ");
        }
      }
    }
  }

  @Test
  void aHandleThatIsCutOrReadAtAWrongOffsetIsRefused() {
    for (Sample sample : samples(1)) {
      byte[] encoded = sample.encoded();
      assertThatThrownBy(() -> sample.factory.decode(Arrays.copyOf(encoded, encoded.length - 1), 0))
          .isInstanceOf(CouldNotDecode.class)
          .hasMessageContaining("ends within the handle");
      assertThatThrownBy(() -> sample.factory.decode(encoded, 1))
          .isInstanceOf(CouldNotDecode.class)
          .hasMessageContaining("starts at offset 0");
    }
  }

  @Test
  void shortInputCannotBeDecoded() {
    assertThatThrownBy(() -> Factories.FEDERATE.decode(new byte[4], 1))
        .isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> Factories.ATTRIBUTE.decode(new byte[4], -1))
        .isInstanceOf(CouldNotDecode.class);
    assertThatThrownBy(() -> Factories.OBJECT_INSTANCE.decode(new byte[7], 0))
        .isInstanceOf(CouldNotDecode.class)
        .hasMessageContaining("8 bytes");
  }

  @Test
  void handlesOfDifferentKindsDiffer() {
    assertThat(
            Stream.of(
                new FederateId(1),
                new ObjectClassId(1),
                new AttributeId(1),
                new InteractionClassId(1),
                new ParameterId(1),
                new DimensionId(1),
                new TransportationId(1),
                new ObjectInstanceId(1)))
        .doesNotHaveDuplicates();
  }

  @Test
  void theBuiltInTransportationsAreOneAndTwo() throws Exception {
    assertThat(Factories.TRANSPORTATION.getHLAdefaultReliable()).isEqualTo(new TransportationId(1));
    assertThat(Factories.TRANSPORTATION.getHLAdefaultBestEffort())
        .isEqualTo(new TransportationId(2));
  }
}
