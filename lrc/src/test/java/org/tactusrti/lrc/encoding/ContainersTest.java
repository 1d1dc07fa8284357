package org.tactusrti.lrc.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.lrc.encoding.Elements.ENCODERS;
import static org.tactusrti.lrc.encoding.Elements.doubles;
import static org.tactusrti.lrc.encoding.Elements.fields;
import static org.tactusrti.lrc.encoding.Elements.float64;
import static org.tactusrti.lrc.encoding.Elements.hex;
import static org.tactusrti.lrc.encoding.Elements.int16;
import static org.tactusrti.lrc.encoding.Elements.int32;
import static org.tactusrti.lrc.encoding.Elements.octet;
import static org.tactusrti.lrc.encoding.Elements.variant;

import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAfixedRecord;
import hla.rti1516e.encoding.HLAoctet;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ContainersTest {
  @Test
  void decodingShrinksAndGrowsAnArray() throws Exception {
    var array = doubles(1, 2, 3);
    array.decode(doubles(4).toByteArray());
    assertThat(array).containsExactly(float64(4));

    array.decode(doubles(5, 6).toByteArray());
    assertThat(array).containsExactly(float64(5), float64(6));
  }

  @Test
  void theFactoryIsAskedOnceForEachElement() throws Exception {
    List<Integer> asked = new ArrayList<>();
    var array =
        ENCODERS.createHLAvariableArray(
            i -> {
              asked.add(i);
              return float64(0);
            });
    array.decode(doubles(1, 2).toByteArray());
    array.resize(3);

    assertThat(asked).containsExactly(0, 1, 2);
  }

  @Test
  void aFactoryOverAnEmptyListStillEncodes() {
    List<Integer> values = List.of();
    var array = ENCODERS.createHLAvariableArray(i -> int32(values.get(i)));

    assertThat(array.toByteArray()).isEqualTo(hex("00000000"));
  }

  @Test
  void anArrayWithoutAFactoryEncodesButCannotGrow() {
    var array = ENCODERS.createHLAvariableArray(null, octet(1));

    assertThat(array.toByteArray()).isEqualTo(hex("00000001 01"));
    assertThatThrownBy(() -> array.decode(hex("00000002 0102")))
        .isInstanceOf(DecoderException.class)
        .hasMessageContaining("DataElementFactory");
  }

  @Test
  void aTypeMayHoldAnArrayOfItself() throws Exception {
    byte[] bytes = hex("01 000000 00000001 02 000000 00000000");
    HLAfixedRecord root = tree();
    root.decode(bytes);

    assertThat(root).hasToString("[1, [[2, []]]]");
    assertThat(root.toByteArray()).isEqualTo(bytes);
  }

  @Test
  void decodingSelectsTheAlternative() throws Exception {
    var variant = variant(2);
    variant.decode(hex("01 ffffffffffffff 002a"));
    assertThat(variant.getDiscriminant()).isEqualTo(octet(1));
    assertThat(variant.getValue()).isEqualTo(int16(42));

    variant.decode(hex("09"));
    assertThat(variant.getValue()).isNull();
  }

  @Test
  void oneDiscriminantMayBeReusedToDeclareEveryAlternative() {
    HLAoctet kind = octet(1);
    var variant = ENCODERS.createHLAvariantRecord(kind);
    variant.setVariant(kind, int16(1));
    kind.setValue((byte) 2);
    variant.setVariant(kind, int16(2));
    variant.setDiscriminant(octet(1));

    assertThat(variant.getValue()).isEqualTo(int16(1));
  }

  private static HLAfixedRecord tree() {
    return fields(octet(0), ENCODERS.createHLAvariableArray(i -> tree()));
  }
}
