package org.tactusrti.devsfederate.placement;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads text in whichever Unicode encoding an editor or a shell saved it. */
final class TextFile {
  private TextFile() {}

  static String read(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw new NoSuchFileException(file.toString(), null, "no such file");
    } else if (Files.isDirectory(file)) {
      throw new IOException(file + ": it is a folder, not a file");
    }
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = charsetOf(bytes);
    CharBuffer decoded = CharBuffer.allocate(bytes.length);
    boolean faulty = charset.newDecoder().decode(ByteBuffer.wrap(bytes), decoded, true).isError();
    String text = decoded.flip().toString();
    if (faulty) {
      // The added character stands for the faulty one, which may be the first of its line.
      long line = (text + "?").lines().count();
      throw new IllegalArgumentException(
          file + ":" + line + ": this is not " + charset + " text; save the file as UTF-8");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Without a byte order mark, UTF-16 shows in the zero byte of each ASCII character. */
  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (zeros[0] == zeros[1]) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }
}
