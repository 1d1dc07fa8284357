package org.tactusrti.wire;

import com.google.protobuf.CodedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.tactusrti.wire.proto.Frame;

/**
 * A frame's bytes, in one array or in several parts. A frame that is made from another, such as a
 * trimmed update, refers to the long values and tags of that one instead of copying them.
 */
public final class EncodedFrame {
  /** The encoder's buffer. Only a frame's own values reach the stream in longer pieces. */
  private static final int BUFFER_BYTES = 256;

  private final byte[] head;
  private final List<ByteBuffer> rest;
  private final int size;

  EncodedFrame(byte[] whole) {
    this(whole, List.of(), whole.length);
  }

  EncodedFrame(byte[] head, List<ByteBuffer> rest, int size) {
    this.head = head;
    this.rest = rest;
    this.size = size;
  }

  static EncodedFrame inParts(Frame frame) {
    Parts parts = new Parts();
    try {
      CodedOutputStream encoder = CodedOutputStream.newInstance(parts, BUFFER_BYTES);
      frame.writeTo(encoder);
      encoder.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    parts.endCopy();
    List<ByteBuffer> all = parts.all;
    return new EncodedFrame(
        all.get(0).array(), List.copyOf(all.subList(1, all.size())), frame.getSerializedSize());
  }

  public int size() {
    return size;
  }

  /** The first part, which the caller must not change. */
  public byte[] head() {
    return head;
  }

  /** The other parts. All receivers share them, so each reads from duplicates. */
  public List<ByteBuffer> rest() {
    return rest;
  }

  /** Copies short pieces and refers to long ones. The first part is always a copy. */
  private static final class Parts extends OutputStream {
    final List<ByteBuffer> all = new ArrayList<>();
    private final ByteArrayOutputStream copy = new ByteArrayOutputStream(2 * BUFFER_BYTES);

    @Override
    public void write(int value) {
      copy.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      if (length <= BUFFER_BYTES) {
        copy.write(bytes, offset, length);
      } else {
        endCopy();
        all.add(ByteBuffer.wrap(bytes, offset, length));
      }
    }

    void endCopy() {
      if (copy.size() > 0 || all.isEmpty()) {
        all.add(ByteBuffer.wrap(copy.toByteArray()));
        copy.reset();
      }
    }
  }
}
