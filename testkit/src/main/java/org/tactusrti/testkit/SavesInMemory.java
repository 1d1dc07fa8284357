package org.tactusrti.testkit;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.save.SaveStore;

/** Saves that outlast a simulated federation for as long as this is kept. */
final class SavesInMemory implements SaveStore {
  private final Map<List<String>, byte[]> saves = new HashMap<>();

  @Override
  public void write(String federation, String label, byte[] save) {
    saves.put(List.of(federation, label), save);
  }

  @Override
  public byte[] read(String federation, String label) throws IOException {
    byte[] save = saves.get(List.of(federation, label));
    if (save == null) {
      throw new IOException("there is no such save");
    }
    return save;
  }
}
