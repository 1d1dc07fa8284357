package org.tactusrti.lrc.encoding;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.encoding.ByteWrapper;
import hla.rti1516e.encoding.DataElement;
import hla.rti1516e.encoding.DataElementFactory;
import hla.rti1516e.encoding.DecoderException;
import hla.rti1516e.encoding.HLAvariableArray;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A count and that many elements of one type.
 *
 * <p>The boundary belongs to the type, not the value: an empty array of doubles starts on a
 * multiple of eight too, or its reader could not find the count. Only the factory knows the type,
 * so an empty array asks it for a sample. Existing federates pass no factory for an array that they
 * only encode.
 */
final class VariableArray<T extends DataElement> extends Sequence<T>
    implements HLAvariableArray<T> {
  /** A type that contains an array of itself would be sampled for ever. */
  private static final int DEEPEST_SAMPLE = 8;

  private static final ThreadLocal<Integer> sampleDepth = new ThreadLocal<>();

  private final @Nullable DataElementFactory<T> factory;

  /** Kept to become the first element, so that the factory is not asked for that one twice. */
  private @Nullable T sample;

  VariableArray(@Nullable DataElementFactory<T> factory, List<T> elements) {
    super("HLAvariableArray", elements);
    this.factory = factory;
  }

  @Override
  public void addElement(T element) {
    parts.add(requireNonNull(element, "element"));
  }

  @Override
  public void resize(int size) {
    if (size < 0) {
      throw new IllegalArgumentException("an array cannot have %d elements".formatted(size));
    }
    truncate(size);
    while (parts.size() < size) {
      grow();
    }
  }

  @Override
  public int getOctetBoundary() {
    return Math.max(Integer.BYTES, parts.isEmpty() ? sampleBoundary() : get(0).getOctetBoundary());
  }

  @Override
  public int getEncodedLength() {
    return Padding.endOf(parts, Integer.BYTES);
  }

  @Override
  void write(ByteWrapper bytes) {
    bytes.putInt(parts.size());
    super.write(bytes);
  }

  /** Grows as it reads, so that a false count costs no more than the input that backs it. */
  @Override
  void read(ByteWrapper bytes) throws DecoderException {
    int count = readCount(bytes, 1);
    if (factory == null && count > parts.size()) {
      throw new DecoderException(lacksFactory());
    }
    truncate(count);
    var nesting = new ArrayNestingLimit(bytes.remaining());
    try {
      for (int i = 0; i < count; i++) {
        if (i == parts.size()) {
          grow();
        }
        int start = bytes.getPos();
        readPart(get(i), i, bytes);
        if (bytes.getPos() == start) {
          nesting.countEmptyElement();
        }
      }
    } finally {
      nesting.leave();
    }
  }

  private void truncate(int size) {
    if (size < parts.size()) {
      parts.subList(size, parts.size()).clear();
    }
  }

  private void grow() {
    if (factory == null) {
      throw new IllegalStateException(lacksFactory());
    }
    addElement(parts.isEmpty() && sample != null ? sample : factory.createElement(parts.size()));
    sample = null;
  }

  private String lacksFactory() {
    return "HLAvariableArray cannot grow past %d elements; create it with a DataElementFactory"
        .formatted(parts.size());
  }

  private int sampleBoundary() {
    int depth = Objects.requireNonNullElse(sampleDepth.get(), 0);
    if (factory == null || depth == DEEPEST_SAMPLE) {
      return 1;
    }
    sampleDepth.set(depth + 1);
    try {
      if (sample == null) {
        sample = factory.createElement(0);
      }
      return sample.getOctetBoundary();
    } catch (IndexOutOfBoundsException noElements) {
      // A factory that copies from the federate's own empty list has no sample to give.
      return 1;
    } finally {
      sampleDepth.set(depth);
    }
  }
}
