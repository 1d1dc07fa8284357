package org.tactusrti.fedexec;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.tactusrti.fedexec.save.SaveStore;

/** Passes calls on to a store of saves, and tells a journal how each has ended. */
record JournaledSaveStore(SaveStore store, Consumer<FedExecInput> journal) implements SaveStore {
  @Override
  public Draft create(String federation, String label) throws IOException {
    try {
      Draft draft = store.create(federation, label);
      answered(ByteString.EMPTY);
      return new JournaledFile(draft);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  @Override
  public SaveFile open(String federation, String label) throws IOException {
    try {
      SaveFile file = store.open(federation, label);
      answered(ByteString.EMPTY);
      return new JournaledFile(file);
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private void answered(ByteString bytes) {
    journal.accept(new FedExecInput.StoreAnswered(bytes, null));
  }

  private IOException failed(IOException e) {
    journal.accept(
        new FedExecInput.StoreAnswered(ByteString.EMPTY, String.valueOf(e.getMessage())));
    return e;
  }

  /** It is handed out as a draft only if its file is one. */
  private final class JournaledFile implements Draft {
    private final SaveFile file;

    JournaledFile(SaveFile file) {
      this.file = file;
    }

    @Override
    public long size() throws IOException {
      try {
        long size = file.size();
        answered(ByteString.copyFrom(ByteBuffer.allocate(Long.BYTES).putLong(0, size)));
        return size;
      } catch (IOException e) {
        throw failed(e);
      }
    }

    @Override
    public void read(long position, ByteBuffer into) throws IOException {
      try {
        ByteBuffer filled = into.slice();
        file.read(position, into);
        answered(ByteString.copyFrom(filled));
      } catch (IOException e) {
        throw failed(e);
      }
    }

    @Override
    public void write(long position, ByteBuffer bytes) throws IOException {
      try {
        ((Draft) file).write(position, bytes);
        answered(ByteString.EMPTY);
      } catch (IOException e) {
        throw failed(e);
      }
    }

    @Override
    public void commit() throws IOException {
      try {
        ((Draft) file).commit();
        answered(ByteString.EMPTY);
      } catch (IOException e) {
        throw failed(e);
      }
    }

    @Override
    public void close() {
      file.close();
    }
  }
}
