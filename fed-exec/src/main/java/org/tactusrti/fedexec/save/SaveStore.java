package org.tactusrti.fedexec.save;

import java.io.IOException;
import java.nio.ByteBuffer;

/** Where saves are kept. Names and labels are users' text. */
public interface SaveStore {

  /** Starts a save that is to replace the one of this label, whole or not at all. */
  Draft create(String federation, String label) throws IOException;

  /** A save as it was written; a missing one is an exception that says where it was sought. */
  SaveFile open(String federation, String label) throws IOException;

  /** The bytes of one save. They stay the same while it is open, even if it is replaced. */
  interface SaveFile extends AutoCloseable {
    long size() throws IOException;

    /** Fills the buffer with the bytes from this position on. */
    void read(long position, ByteBuffer into) throws IOException;

    @Override
    void close();
  }

  /** A save that is being written. Closing it before {@link #commit} discards it. */
  interface Draft extends SaveFile {
    void write(long position, ByteBuffer bytes) throws IOException;

    void commit() throws IOException;
  }
}
