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
import java.util.regex.Pattern;

/** Reads text in whichever Unicode encoding an editor or a shell saved it. */
final class TextFile {
  private static final Pattern FLAW = Pattern.compile("[\\p{Cc}\\uFFFD&&[^\\t\\r\\n]]");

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

  /**
   * Without a byte order mark, UTF-16 shows in the zero byte of each ASCII character. UTF-8 with
   * stray zeros is told apart by having no other flaw, or by losing the colon that every entry has.
   */
  private static Charset charsetOf(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return mark == 0xFEFF ? UTF_16BE : UTF_16LE;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    Charset wide = zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    boolean isWide =
        zeros[0] != zeros[1]
            && FLAW.matcher(new String(bytes, UTF_8)).results().limit(2).count() > 1
            && new String(bytes, wide).contains(":");
    return isWide ? wide : UTF_8;
  }
}
