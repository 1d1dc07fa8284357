package org.tactusrti.objectmodel.handle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.CouldNotDecode;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HandlesTest {
  @Test
  void anIntHandleIsFourBigEndianBytes() throws Exception {
    assertThat(Factories.FEDERATE.decode(written(new FederateId(0x01020304)::encode), 1))
        .isEqualTo(new FederateId(0x01020304));
    assertThat(Factories.OBJECT_CLASS.decode(written(new ObjectClassId(0x01020304)::encode), 1))
        .isEqualTo(new ObjectClassId(0x01020304));
    assertThat(Factories.ATTRIBUTE.decode(written(new AttributeId(0x01020304)::encode), 1))
        .isEqualTo(new AttributeId(0x01020304));
    assertThat(
            Factories.INTERACTION_CLASS.decode(
                written(new InteractionClassId(0x01020304)::encode), 1))
        .isEqualTo(new InteractionClassId(0x01020304));
    assertThat(Factories.PARAMETER.decode(written(new ParameterId(0x01020304)::encode), 1))
        .isEqualTo(new ParameterId(0x01020304));
    assertThat(Factories.DIMENSION.decode(written(new DimensionId(0x01020304)::encode), 1))
        .isEqualTo(new DimensionId(0x01020304));
    assertThat(
            Factories.TRANSPORTATION.decode(written(new TransportationId(0x01020304)::encode), 1))
        .isEqualTo(new TransportationId(0x01020304));

    assertThat(new AttributeId(1).encodedLength()).isEqualTo(4);
  }

  @Test
  void anInstanceHandleIsEightBigEndianBytes() throws Exception {
    var instance = new ObjectInstanceId(0x0102030405060708L);
    byte[] buffer = new byte[instance.encodedLength()];
    instance.encode(buffer, 0);

    assertThat(buffer).asHexString().isEqualTo("0102030405060708");
    assertThat(Factories.OBJECT_INSTANCE.decode(buffer, 0)).isEqualTo(instance);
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

  private static byte[] written(ObjIntConsumer<byte[]> encode) {
    byte[] buffer = new byte[5];
    encode.accept(buffer, 1);
    assertThat(buffer).asHexString().isEqualTo("0001020304");
    return buffer;
  }
}
