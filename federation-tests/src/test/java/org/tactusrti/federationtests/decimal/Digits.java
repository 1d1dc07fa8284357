package org.tactusrti.federationtests.decimal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;

/** A decimal's encoding: a byte for the length, then the number as text. */
public final class Digits {
  private Digits() {}

  static int length(BigDecimal value) {
    return 1 + value.toPlainString().length();
  }

  static void write(BigDecimal value, byte[] buffer, int offset) {
    byte[] text = value.toPlainString().getBytes(US_ASCII);
    buffer[offset] = (byte) text.length;
    System.arraycopy(text, 0, buffer, offset + 1, text.length);
  }

  static BigDecimal read(byte[] buffer, int offset) {
    return new BigDecimal(new String(buffer, offset + 1, buffer[offset], US_ASCII));
  }
}
