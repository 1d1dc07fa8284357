package org.tactusrti.lrc.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.tactusrti.lrc.encoding.Elements.ENCODERS;
import static org.tactusrti.lrc.encoding.Elements.float64;
import static org.tactusrti.lrc.encoding.Elements.hex;
import static org.tactusrti.lrc.encoding.Elements.int16;
import static org.tactusrti.lrc.encoding.Elements.int32;
import static org.tactusrti.lrc.encoding.Elements.octet;

import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.EncoderException;
import hla.rti1516e.encoding.HLAboolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class SimpleEncodingsTest {
  static Stream<Arguments> encodings() {
    return Stream.of(
        arguments(ENCODERS.createHLAASCIIchar((byte) 'A'), ENCODERS.createHLAASCIIchar(), "41"),
        arguments(ENCODERS.createHLAbyte((byte) -2), ENCODERS.createHLAbyte(), "fe"),
        arguments(ENCODERS.createHLAoctet((byte) -128), ENCODERS.createHLAoctet(), "80"),
        arguments(
            ENCODERS.createHLAunicodeChar((short) 0xD55C), ENCODERS.createHLAunicodeChar(), "d55c"),
        arguments(ENCODERS.createHLAboolean(true), ENCODERS.createHLAboolean(), "00000001"),
        arguments(
            ENCODERS.createHLAoctetPairBE((short) 0x8102), ENCODERS.createHLAoctetPairBE(), "8102"),
        arguments(
            ENCODERS.createHLAoctetPairLE((short) 0x8102), ENCODERS.createHLAoctetPairLE(), "0281"),
        arguments(
            ENCODERS.createHLAinteger16BE((short) -2), ENCODERS.createHLAinteger16BE(), "fffe"),
        arguments(
            ENCODERS.createHLAinteger16LE((short) -2), ENCODERS.createHLAinteger16LE(), "feff"),
        arguments(
            ENCODERS.createHLAinteger32BE(0x81020304), ENCODERS.createHLAinteger32BE(), "81020304"),
        arguments(
            ENCODERS.createHLAinteger32LE(0x81020304), ENCODERS.createHLAinteger32LE(), "04030281"),
        arguments(
            ENCODERS.createHLAinteger64BE(0x8102030405060708L),
            ENCODERS.createHLAinteger64BE(),
            "8102030405060708"),
        arguments(
            ENCODERS.createHLAinteger64LE(0x8102030405060708L),
            ENCODERS.createHLAinteger64LE(),
            "0807060504030281"),
        arguments(ENCODERS.createHLAfloat32BE(-1.5f), ENCODERS.createHLAfloat32BE(), "bfc00000"),
        arguments(ENCODERS.createHLAfloat32LE(-1.5f), ENCODERS.createHLAfloat32LE(), "0000c0bf"),
        arguments(
            ENCODERS.createHLAfloat64BE(-1.5), ENCODERS.createHLAfloat64BE(), "bff8000000000000"),
        arguments(
            ENCODERS.createHLAfloat64LE(-1.5), ENCODERS.createHLAfloat64LE(), "000000000000f8bf"),
        arguments(
            ENCODERS.createHLAASCIIstring("Hi!"),
            ENCODERS.createHLAASCIIstring(),
            "00000003 486921"),
        arguments(
            ENCODERS.createHLAunicodeString("A\uD83D\uDE80"),
            ENCODERS.createHLAunicodeString(),
            "00000003 0041 d83d de80"),
        arguments(
            ENCODERS.createHLAopaqueData(hex("ff00")),
            ENCODERS.createHLAopaqueData(),
            "00000002 ff00"));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void encodesToTheStandardsBytesAndBack(DataElement value, DataElement blank, String bytes)
      throws Exception {
    assertThat(value.toByteArray()).isEqualTo(hex(bytes));
    assertThat(blank.toByteArray()).containsOnly(0);
    assertThat(blank).isNotEqualTo(value);

    blank.decode(hex(bytes));
    assertThat(blank).isEqualTo(value).hasSameHashCodeAs(value).hasToString(value.toString());
  }

  @Test
  void valuesKeepTheirSign() {
    assertThat(octet(-1).getValue()).isEqualTo((byte) -1);
    assertThat(int16(-2).getValue()).isEqualTo((short) -2);
    assertThat(int32(-3).getValue()).isEqualTo(-3);
    assertThat(ENCODERS.createHLAinteger64LE(-4).getValue()).isEqualTo(-4);
    assertThat(ENCODERS.createHLAfloat32LE(-5.5f).getValue()).isEqualTo(-5.5f);
    assertThat(float64(-6.5).getValue()).isEqualTo(-6.5);
  }

  @Test
  void anyNonZeroBooleanIsTrue() throws Exception {
    HLAboolean truth = ENCODERS.createHLAboolean();
    truth.decode(hex("01000000"));

    assertThat(truth.getValue()).isTrue();
  }

  @Test
  void anAsciiStringCarriesLatin1AndRefusesTheRest() {
    assertThat(ENCODERS.createHLAASCIIstring("é").toByteArray()).isEqualTo(hex("00000001 e9"));
    assertThatThrownBy(ENCODERS.createHLAASCIIstring("€")::toByteArray)
        .isInstanceOf(EncoderException.class)
        .hasMessage("HLAASCIIstring cannot hold U+20AC; use HLAunicodeString");
  }

  @Test
  void nullIsEmpty() {
    assertThat(ENCODERS.createHLAunicodeString(null).getValue()).isEmpty();
    assertThat(ENCODERS.createHLAopaqueData(null).getValue()).isEmpty();
  }

  @Test
  void opaqueDataIteratesOverItsBytes() {
    assertThat(ENCODERS.createHLAopaqueData(hex("01ff"))).containsExactly((byte) 1, (byte) -1);
  }
}
