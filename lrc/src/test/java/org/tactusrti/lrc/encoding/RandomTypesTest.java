package org.tactusrti.lrc.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.tactusrti.lrc.encoding.Elements.ENCODERS;
import static org.tactusrti.lrc.encoding.Elements.fields;
import static org.tactusrti.lrc.encoding.Elements.float64;
import static org.tactusrti.lrc.encoding.Elements.int16;
import static org.tactusrti.lrc.encoding.Elements.octet;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Nested types drawn from a seed, each with two values: one to encode and one to decode into. */
class RandomTypesTest {
  private static final int SEEDS = 500;

  private interface Type {
    DataElement draw(Random random);
  }

  @Test
  void decodingGivesBackWhatWasEncoded() throws Exception {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      Type type = type(random, 4);
      DataElement sent = type.draw(random);
      DataElement received = type.draw(random);
      var bytes = new ByteWrapper(sent.toByteArray());
      received.decode(bytes);

      assertThat(received).as("seed %d", seed).hasToString(sent.toString());
      assertThat(received.toByteArray()).as("seed %d", seed).isEqualTo(bytes.array());
      assertThat(bytes.remaining()).as("seed %d", seed).isZero();
    }
  }

  @Test
  void truncatedInputIsAlwaysRefused() {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      DataElement element = type(random, 4).draw(random);
      byte[] whole = element.toByteArray();
      byte[] cut = Arrays.copyOf(whole, random.nextInt(whole.length));

      assertThat(catchThrowable(() -> element.decode(cut)))
          .as("seed %d", seed)
          .isInstanceOf(DecoderException.class);
    }
  }

  @Test
  void corruptInputDecodesOrIsRefused() {
    for (int seed = 0; seed < SEEDS; seed++) {
      var random = new Random(seed);
      DataElement element = type(random, 4).draw(random);
      byte[] bytes = element.toByteArray();
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();

      assertThat(catchThrowable(() -> element.decode(bytes)))
          .as("seed %d", seed)
          .matches(failure -> failure == null || failure instanceof DecoderException);
    }
  }

  private static Type type(Random random, int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return simpleType(random);
    }
    Type first = type(random, depth - 1);
    Type second = type(random, depth - 1);
    return switch (random.nextInt(4)) {
      case 0 -> values -> fields(first.draw(values), second.draw(values));
      case 1 -> values -> ENCODERS.createHLAfixedArray(i -> first.draw(values), 3);
      case 2 ->
          values -> {
            var array = ENCODERS.createHLAvariableArray(i -> first.draw(values));
            array.resize(values.nextInt(4));
            return array;
          };
      default ->
          values -> {
            var choice = ENCODERS.createHLAvariantRecord(octet(values.nextInt(3)));
            choice.setVariant(octet(0), first.draw(values));
            choice.setVariant(octet(1), second.draw(values));
            return choice;
          };
    };
  }

  private static Type simpleType(Random random) {
    return switch (random.nextInt(6)) {
      case 0 -> values -> octet(values.nextInt());
      case 1 -> values -> int16(values.nextInt());
      case 2 -> values -> ENCODERS.createHLAfloat32LE(values.nextFloat());
      case 3 -> values -> float64(values.nextGaussian());
      case 4 -> values -> ENCODERS.createHLAASCIIstring("a".repeat(values.nextInt(6)));
      default -> values -> ENCODERS.createHLAunicodeString("한".repeat(values.nextInt(6)));
    };
  }
}
