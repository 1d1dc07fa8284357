package org.tactusrti.fedexec.save;

import com.google.protobuf.CodedOutputStream;
import com.google.protobuf.MessageLite;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.save.SaveStore.Draft;

/**
 * Writes a save piece by piece. Messages that follow each other merge when they are read, so the
 * file is the same to a reader as one that was written whole.
 */
public final class SaveWriter implements AutoCloseable {
  /** A length that is filled in afterwards always takes the most bytes that one can. */
  private static final int LENGTH_BYTES = 5;

  private final Draft draft;
  private final CodedOutputStream out =
      CodedOutputStream.newInstance(new Appender(), SaveFormat.BLOCK_BYTES);

  /** Where the content of each field that is still open starts. */
  private final Deque<Long> open = new ArrayDeque<>();

  private long flushed = SaveFormat.HEADER_BYTES;
  private @Nullable ContentChecksum checksum;

  /** Takes over an empty draft. */
  public SaveWriter(Draft draft) {
    this.draft = draft;
  }

  /** Adds a message's fields to the save, or to the field that was last begun. */
  public void write(MessageLite piece) throws IOException {
    piece.writeTo(out);
  }

  /** Starts a field that holds a message, whose pieces follow. */
  public void beginField(int number) throws IOException {
    out.writeTag(number, WireFormat.WIRETYPE_LENGTH_DELIMITED);
    out.writeRawBytes(new byte[LENGTH_BYTES]);
    out.flush();
    open.push(flushed);
  }

  public void endField() throws IOException {
    out.flush();
    long start = open.pop();
    ByteBuffer length = ByteBuffer.allocate(LENGTH_BYTES);
    for (long rest = flushed - start; length.hasRemaining(); rest >>>= 7) {
      length.put((byte) ((rest & 0x7f) | (length.remaining() > 1 ? 0x80 : 0)));
    }
    draft.write(start - LENGTH_BYTES, length.flip());
  }

  /** How much of the file has been written. */
  public long written() {
    return flushed;
  }

  /** Works on the checksum and the header, and says whether the save is now in the store. */
  public boolean finish() throws IOException {
    if (checksum == null) {
      out.flush();
      checksum = new ContentChecksum(draft);
    }
    if (!checksum.proceed()) {
      return false;
    }
    draft.write(0, SaveFormat.header(flushed, checksum.value()));
    draft.commit();
    return true;
  }

  @Override
  public void close() {
    draft.close();
  }

  private final class Appender extends OutputStream {
    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    /** A file channel would copy a large value whole into a direct buffer, so it gets blocks. */
    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (flushed + length > SaveFormat.MOST_BYTES) {
        throw new IOException("it takes more than 2 GiB, which is the limit");
      }
      for (int done = 0; done < length; ) {
        int size = Math.min(SaveFormat.BLOCK_BYTES, length - done);
        draft.write(flushed, ByteBuffer.wrap(bytes, offset + done, size));
        flushed += size;
        done += size;
      }
    }
  }
}
