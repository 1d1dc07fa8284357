package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.BitSet;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Token;

/**
 * Authenticates the datagrams of one connection with AES-GCM, and under TLS encrypts them too. A
 * sealed datagram is the connection's id, a serial, the body and the tag. Each direction has its
 * own key, so a serial is never used twice with one.
 */
final class DatagramCipher {
  private static final int HEADER_BYTES = 2 * Long.BYTES;
  private static final int TAG_BYTES = 16;
  static final int OVERHEAD_BYTES = HEADER_BYTES + TAG_BYTES;

  /** A datagram that this many later ones have overtaken cannot be told from a replay. */
  private static final int WINDOW = 1024;

  final long id;

  private final boolean encrypted;
  private final SecretKeySpec outward;
  private final SecretKeySpec inward;
  private final Cipher cipher;
  private final BitSet seen = new BitSet(WINDOW);
  private long sent;
  private long highest;

  DatagramCipher(long id, ByteString seed, Token token, boolean encrypted, boolean atFederate) {
    this.id = id;
    this.encrypted = encrypted;
    SecretKeySpec up = new SecretKeySpec(token.sign("datagrams up", seed), "AES");
    SecretKeySpec down = new SecretKeySpec(token.sign("datagrams down", seed), "AES");
    outward = atFederate ? up : down;
    inward = atFederate ? down : up;
    try {
      cipher = Cipher.getInstance("AES/GCM/NoPadding");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has AES-GCM", e);
    }
  }

  /** The connection that a datagram claims to belong to, or 0. */
  static long id(byte[] sealed) {
    return sealed.length < OVERHEAD_BYTES ? 0 : ByteBuffer.wrap(sealed).getLong();
  }

  synchronized byte[] seal(byte[] body) {
    byte[] sealed = new byte[OVERHEAD_BYTES + body.length];
    ByteBuffer.wrap(sealed).putLong(id).putLong(++sent).put(body);
    try {
      int clear = start(Cipher.ENCRYPT_MODE, outward, sealed);
      cipher.doFinal(sealed, clear, sealed.length - TAG_BYTES - clear, sealed, clear);
      return sealed;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The body, or null if the datagram is forged, altered or replayed. */
  synchronized byte @Nullable [] open(byte[] sealed) {
    long serial = id(sealed) == id ? ByteBuffer.wrap(sealed).getLong(Long.BYTES) : 0;
    if (serial <= 0
        || serial <= highest - WINDOW
        || (serial <= highest && seen.get(slot(serial)))) {
      return null;
    }
    try {
      int clear = start(Cipher.DECRYPT_MODE, inward, sealed);
      byte[] body = cipher.doFinal(sealed, clear, sealed.length - clear);
      see(serial);
      return encrypted ? body : Arrays.copyOfRange(sealed, HEADER_BYTES, clear);
    } catch (GeneralSecurityException forged) {
      return null;
    }
  }

  /** Readies the cipher, and returns how many bytes travel in clear. */
  private int start(int mode, SecretKeySpec key, byte[] sealed) throws GeneralSecurityException {
    int nonceBytes = 12;
    cipher.init(
        mode,
        key,
        new GCMParameterSpec(TAG_BYTES * Byte.SIZE, sealed, HEADER_BYTES - nonceBytes, nonceBytes));
    int clear = encrypted ? HEADER_BYTES : sealed.length - TAG_BYTES;
    cipher.updateAAD(sealed, 0, clear);
    return clear;
  }

  private void see(long serial) {
    for (long skipped = Math.max(highest + 1, serial - WINDOW); skipped < serial; skipped++) {
      seen.clear(slot(skipped));
    }
    seen.set(slot(serial));
    highest = Math.max(highest, serial);
  }

  private static int slot(long serial) {
    return (int) (serial % WINDOW);
  }
}
