package org.tactusrti.lrc.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tactusrti.lrc.encoding.Elements.ENCODERS;
import static org.tactusrti.lrc.encoding.Elements.doubles;
import static org.tactusrti.lrc.encoding.Elements.fields;
import static org.tactusrti.lrc.encoding.Elements.float64;
import static org.tactusrti.lrc.encoding.Elements.hex;
import static org.tactusrti.lrc.encoding.Elements.int16;
import static org.tactusrti.lrc.encoding.Elements.int32;
import static org.tactusrti.lrc.encoding.Elements.octet;
import static org.tactusrti.lrc.encoding.Elements.variant;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class PaddingTest {
  @Test
  void aRecordPadsBeforeAWiderField() throws Exception {
    assertLayout(fields(octet(9), float64(1)), "09 00000000000000 3ff0000000000000");
  }

  @Test
  void nothingTrailsARecord() throws Exception {
    assertLayout(fields(float64(1), octet(9)), "3ff0000000000000 09");
  }

  @Test
  void aNestedRecordStartsOnItsWidestFieldsBoundary() throws Exception {
    assertLayout(
        fields(octet(1), fields(octet(2), int32(3)), octet(4)), "01 000000 02 000000 00000003 04");
  }

  @Test
  void aStringIsPaddedOnlyForWhatFollows() throws Exception {
    assertLayout(
        fields(octet(1), ENCODERS.createHLAASCIIstring("A"), int16(2)),
        "01 000000 00000001 41 00 0002");
  }

  @Test
  void aFixedArrayHasNoCount() throws Exception {
    assertLayout(ENCODERS.createHLAfixedArray(Elements::int32, 3), "00000000 00000001 00000002");
  }

  @Test
  void arrayElementsArePaddedBetweenButNotAfter() throws Exception {
    assertLayout(
        ENCODERS.createHLAfixedArray(fields(int32(1), octet(2)), fields(int32(3), octet(4))),
        "00000001 02 000000 00000003 04");
  }

  @Test
  void aCountIsPaddedToTheElementsBoundary() throws Exception {
    assertLayout(doubles(1), "00000001 00000000 3ff0000000000000");
  }

  @Test
  void anEmptyArrayIsOnlyItsCount() throws Exception {
    assertLayout(doubles(), "00000000");
  }

  @Test
  void anEmptyArrayKeepsItsElementsBoundary() throws Exception {
    assertLayout(fields(octet(1), doubles(), octet(2)), "01 00000000000000 00000000 02");
  }

  @Test
  void nestedVariableArraysEachStartOnTheirBoundary() throws Exception {
    assertLayout(
        ENCODERS.createHLAvariableArray(i -> doubles(), doubles(), doubles(1)),
        "00000002 00000000 00000000 00000000 00000001 00000000 3ff0000000000000");
  }

  @Test
  void aNarrowAlternativeStartsWhereTheWidestWould() throws Exception {
    assertLayout(variant(1), "01 00000000000000 0007");
  }

  @Test
  void aDiscriminantWithoutAnAlternativeIsNotPadded() throws Exception {
    assertLayout(fields(octet(9), variant(3), octet(8)), "09 00000000000000 03 08");
  }

  /** Writes over a dirty buffer at an odd offset, as a federate that reuses one would. */
  private static void assertLayout(DataElement element, String digits) throws DecoderException {
    byte[] expected = hex(digits);
    assertThat(element.toByteArray()).isEqualTo(expected);

    byte[] dirty = new byte[3 + expected.length];
    Arrays.fill(dirty, (byte) -1);
    var bytes = new ByteWrapper(dirty, 3);
    element.encode(bytes);
    assertThat(dirty).endsWith(expected);

    bytes.reset();
    element.decode(bytes);
    assertThat(bytes.remaining()).isZero();
    assertThat(element.toByteArray()).isEqualTo(expected);
  }
}
