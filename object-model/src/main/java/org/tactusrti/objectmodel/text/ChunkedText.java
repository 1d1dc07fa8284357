package org.tactusrti.objectmodel.text;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects a text that may have millions of characters. A {@link StringBuilder} would need three
 * times their size, in large arrays. This needs twice their size, and only the result is large.
 */
final class ChunkedText extends Writer {
  private static final int CHUNK_CHARACTERS = 8192;

  private final List<String> chunks = new ArrayList<>();
  private final StringBuilder last = new StringBuilder();

  @Override
  public void write(char[] characters, int offset, int length) {
    last.append(characters, offset, length);
    endChunkIfFull();
  }

  @Override
  public void write(String text, int offset, int length) {
    last.append(text, offset, offset + length);
    endChunkIfFull();
  }

  private void endChunkIfFull() {
    if (last.length() >= CHUNK_CHARACTERS) {
      chunks.add(last.toString());
      last.setLength(0);
    }
  }

  /** Returns the text, and starts again with none. */
  String take() {
    String text = last.toString();
    if (!chunks.isEmpty()) {
      chunks.add(text);
      text = String.join("", chunks);
    }
    clear();
    return text;
  }

  void clear() {
    chunks.clear();
    last.setLength(0);
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
