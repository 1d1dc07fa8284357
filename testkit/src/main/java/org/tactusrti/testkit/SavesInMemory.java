package org.tactusrti.testkit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.save.SaveStore;

/**
 * Saves that outlast a simulated federation for as long as this is kept.
 *
 * @hidden
 */
public final class SavesInMemory implements SaveStore {
  private final Map<List<String>, byte[]> saves = new HashMap<>();

  public void write(String federation, String label, byte[] save) {
    saves.put(List.of(federation, label), save);
  }

  public byte[] read(String federation, String label) throws IOException {
    byte[] save = saves.get(List.of(federation, label));
    if (save == null) {
      throw new IOException("there is no such save");
    }
    return save;
  }

  @Override
  public Draft create(String federation, String label) {
    return new Bytes(List.of(federation, label), new byte[0]);
  }

  @Override
  public SaveFile open(String federation, String label) throws IOException {
    return new Bytes(List.of(federation, label), read(federation, label));
  }

  private final class Bytes implements Draft {
    private final List<String> key;
    private byte[] content;
    private int size;

    Bytes(List<String> key, byte[] content) {
      this.key = key;
      this.content = content;
      size = content.length;
    }

    @Override
    public long size() {
      return size;
    }

    @Override
    public void read(long position, ByteBuffer into) {
      into.put(content, (int) position, into.remaining());
    }

    @Override
    public void write(long position, ByteBuffer bytes) {
      size = Math.max(size, (int) position + bytes.remaining());
      if (size > content.length) {
        content = Arrays.copyOf(content, 2 * size);
      }
      bytes.get(content, (int) position, bytes.remaining());
    }

    @Override
    public void commit() {
      saves.put(key, Arrays.copyOf(content, size));
    }

    @Override
    public void close() {}
  }
}
