package org.tactusrti.objectmodel.encoding;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tactusrti.objectmodel.encoding.Elements.ENCODERS;
import static org.tactusrti.objectmodel.encoding.Elements.doubles;
import static org.tactusrti.objectmodel.encoding.Elements.fields;
import static org.tactusrti.objectmodel.encoding.Elements.float64;
import static org.tactusrti.objectmodel.encoding.Elements.hex;
import static org.tactusrti.objectmodel.encoding.Elements.int32;
import static org.tactusrti.objectmodel.encoding.Elements.octet;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class BadInputTest {
  static Stream<DataElement> counted() {
    return Stream.of(
        ENCODERS.createHLAASCIIstring(),
        ENCODERS.createHLAunicodeString(),
        ENCODERS.createHLAopaqueData(),
        doubles());
  }

  @ParameterizedTest
  @MethodSource("counted")
  void aNegativeCountIsRefused(DataElement element) {
    assertThatThrownBy(() -> element.decode(hex("ffffffff 00000000")))
        .isInstanceOf(DecoderException.class)
        .hasMessageEndingWith("has a negative count, -1");
  }

  @ParameterizedTest
  @MethodSource("counted")
  void aCountBeyondTheInputIsRefused(DataElement element) {
    assertThatThrownBy(() -> element.decode(hex("7fffffff 00000000")))
        .isInstanceOf(DecoderException.class)
        .hasMessageEndingWith("has a count of 2147483647, but only 4 bytes remain");
  }

  @Test
  void aTruncationSaysWhereItIs() {
    assertThatThrownBy(() -> fields(int32(0), fields(int32(0))).decode(hex("00000001 0000")))
        .isInstanceOf(DecoderException.class)
        .hasMessage(
            "HLAfixedRecord[1]: HLAfixedRecord[0]: HLAinteger32BE is truncated: 4 bytes are wanted at position 4, and 2 remain");
  }

  @Test
  void aShortBufferIsAnEncoderException() {
    assertThatThrownBy(() -> fields(octet(1), float64(1)).encode(new ByteWrapper(15)))
        .isInstanceOf(EncoderException.class)
        .hasMessageStartingWith("no room for HLAfloat64BE");
  }
}
