package org.tactusrti.devsfederate.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.encoding.HLAfixedRecord;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValueCodecTest {
  private enum Colour {
    RED,
    GREEN {}
  }

  private record Scalars(
      byte b,
      double d,
      boolean z,
      char c,
      long l,
      short s,
      float f,
      String t,
      Colour e,
      Integer i) {}

  private record Pair<A, B>(A first, List<? extends B> rest) {}

  private record Tree(byte mark, List<Tree> children, double weight) {}

  private record Holder(
      Pair<String, Pair<Long, Colour>> pair,
      Set<String> set,
      Map<String, Optional<Double>> map,
      Result<Tree> result) {}

  private sealed interface Result<T> {}

  private record Ok<V>(V value) implements Result<V> {}

  private sealed interface Trouble<T> extends Result<T> {}

  private record Failed<T>(Result<T> after) implements Trouble<T> {}

  private record Absent<T>() implements Trouble<T> {}

  private sealed interface Shape {}

  private record Square(int side) implements Shape {}

  private record Circle(double radius) implements Shape {}

  private record Drawing(byte layer, List<Double> none, Shape shape, List<Short> some) {}

  private record Job(String name, List<Square> parts) {}

  private record Dated(List<Map<String, Instant>> log) {}

  private record Nest<T>(T value, Optional<Nest<List<T>>> more) {}

  private record Growing(Nest<String> nest) {}

  private record Chain(Optional<Chain> next) {}

  private record Unit() {}

  private record Positive(int value) {
    @SuppressWarnings("UnusedMethod") // The codec calls it.
    Positive {
      if (value <= 0) {
        throw new IllegalArgumentException("not positive");
      }
    }
  }

  private final EncoderFactory hla;

  ValueCodecTest() throws Exception {
    hla = RtiFactoryFactory.getRtiFactory().getEncoderFactory();
  }

  @Test
  void recordIsTheStandardsFixedRecord() throws Exception {
    Scalars value =
        new Scalars(
            (byte) -1,
            -0.0,
            true,
            '\uD800',
            Long.MIN_VALUE,
            (short) 7,
            1.5f,
            "안녕!",
            Colour.GREEN,
            9);
    byte[] standard =
        record(
                hla.createHLAoctet((byte) -1),
                hla.createHLAfloat64BE(-0.0),
                hla.createHLAboolean(true),
                hla.createHLAunicodeChar((short) 0xD800),
                hla.createHLAinteger64BE(Long.MIN_VALUE),
                hla.createHLAinteger16BE((short) 7),
                hla.createHLAfloat32BE(1.5f),
                hla.createHLAunicodeString("안녕!"),
                hla.createHLAinteger32BE(1),
                hla.createHLAinteger32BE(9))
            .toByteArray();

    assertThat(codec(Scalars.class).encode(value)).isEqualTo(standard);
    assertThat(codec(Scalars.class).decode(standard)).isEqualTo(value);
  }

  @Test
  void arraysAndVariantsArePaddedAsTheStandardsAre() throws Exception {
    var shape = hla.createHLAvariantRecord(hla.createHLAinteger32BE(1));
    shape.setVariant(hla.createHLAinteger32BE(0), record(hla.createHLAfloat64BE()));
    shape.setVariant(hla.createHLAinteger32BE(1), record(hla.createHLAinteger32BE(4)));
    var some = hla.createHLAvariableArray(i -> hla.createHLAinteger16BE((short) i));
    some.resize(2);
    byte[] standard =
        record(
                hla.createHLAoctet((byte) 3),
                hla.createHLAvariableArray(i -> hla.createHLAfloat64BE()),
                shape,
                some)
            .toByteArray();
    Drawing value = new Drawing((byte) 3, List.of(), new Square(4), List.of((short) 0, (short) 1));

    assertThat(codec(Drawing.class).encode(value)).isEqualTo(standard);
    assertThat(codec(Drawing.class).decode(standard)).isEqualTo(value);
    assertThat(copy(Shape.class, new Circle(2))).isEqualTo(new Circle(2));
  }

  @Test
  void genericAndRecursiveTypesCrossWithTheirOrder() throws Exception {
    Map<String, Optional<Double>> map = new LinkedHashMap<>();
    map.put("z", Optional.empty());
    map.put("a", Optional.of(0.1));
    Tree tree = new Tree((byte) 1, List.of(new Tree((byte) 2, List.of(), 3)), 4);
    for (Result<Tree> result :
        List.<Result<Tree>>of(new Failed<>(new Ok<>(tree)), new Absent<>())) {
      Holder value =
          new Holder(
              new Pair<>("p", List.of(new Pair<>(5L, List.of(Colour.RED)))),
              new LinkedHashSet<>(List.of("y", "b", "x")),
              map,
              result);
      assertThat(copy(Holder.class, value)).isEqualTo(value).hasToString(value.toString());
    }
  }

  @Test
  void arraysAndNanPayloadsAreExact() throws Exception {
    long payload = 0x7FF8_0000_0000_1234L;
    double[][] grid =
        (double[][])
            copy(double[][].class, new double[][] {{}, {Double.longBitsToDouble(payload)}});
    assertThat(grid[0]).isEmpty();
    assertThat(Double.doubleToRawLongBits(grid[1][0])).isEqualTo(payload);
    assertThat(codec(byte[].class).encode(new byte[] {1, 2}))
        .isEqualTo(hla.createHLAopaqueData(new byte[] {1, 2}).toByteArray());
  }

  @Test
  void typeThatCannotCrossIsNamedWithWhatCan() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec(Dated.class))
        .withMessageContainingAll("Dated.log[][].value is a java.time.Instant", "a record");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec(Pair.class))
        .withMessageContainingAll(".first", "type arguments");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec(Growing.class))
        .withMessageContaining("nest more than");
  }

  @Test
  void nullOrForeignValueIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec(Job.class).encode(new Job("j", Arrays.asList(new Square(1), null))))
        .withMessageStartingWith("cannot encode Job.parts[1]: it is null");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec(int.class).encode(1L))
        .withMessageContaining("a java.lang.Long, not a java.lang.Integer");
  }

  @Test
  void valueTooDeepForTheStackIsRefused() {
    Chain chain = new Chain(Optional.empty());
    for (int i = 0; i < 200_000; i++) {
      chain = new Chain(Optional.of(chain));
    }
    Chain deep = chain;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec(Chain.class).encode(deep))
        .withMessageContaining("use a List");
  }

  @Test
  void everyTruncationIsADecoderException() {
    ValueCodec codec = codec(Job.class);
    byte[] whole = codec.encode(new Job("abc", List.of(new Square(1), new Square(2))));
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> codec.decode(part))
          .isInstanceOf(DecoderException.class)
          .hasMessageStartingWith("cannot decode Job.");
    }
  }

  @Test
  void bytesOfAnotherTypeAreRefused() throws Exception {
    assertRefused(int.class, "0000000000000000", "it takes 4 bytes, but 8 came");
    assertRefused(Colour.class, "00000002", "2 is not among its choices, 0 to 1");
    assertRefused(long[].class, "7fffffff", "long[][0]: the bytes end too soon");
    assertRefused(long[].class, "ffffffff", "cannot have -1 elements");
    assertRefused(Unit[].class, "7fffffff", "empty records");
    assertRefused(Chain.class, "000000020000000000000000", "an Optional cannot have 2");
    assertRefused(Positive.class, "00000000", "not positive");
    assertThat(codec(String.class).decode(HexFormat.of().parseHex("0000000100410000")))
        .isEqualTo("A");
  }

  private void assertRefused(Class<?> type, String hex, String why) {
    assertThatThrownBy(() -> codec(type).decode(HexFormat.of().parseHex(hex)))
        .isInstanceOf(DecoderException.class)
        .hasMessageContaining(why);
  }

  private ValueCodec codec(Class<?> type) {
    return ValueCodec.of(type, hla);
  }

  private Object copy(Class<?> type, Object value) throws DecoderException {
    return codec(type).decode(codec(type).encode(value));
  }

  private HLAfixedRecord record(DataElement... fields) {
    HLAfixedRecord record = hla.createHLAfixedRecord();
    List.of(fields).forEach(record::add);
    return record;
  }
}
