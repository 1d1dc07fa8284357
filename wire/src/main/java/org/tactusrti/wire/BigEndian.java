package org.tactusrti.wire;

/**
 * Numbers in byte arrays. A ByteBuffer or a VarHandle does the same through many more methods, all
 * of which a JVM that has just started must interpret and then compile.
 */
public final class BigEndian {
  private BigEndian() {}

  public static int readInt(byte[] bytes, int at) {
    return bytes[at] << 24
        | (bytes[at + 1] & 0xff) << 16
        | (bytes[at + 2] & 0xff) << 8
        | (bytes[at + 3] & 0xff);
  }

  public static long readLong(byte[] bytes, int at) {
    return (long) readInt(bytes, at) << 32 | (readInt(bytes, at + 4) & 0xffffffffL);
  }

  public static void writeInt(byte[] bytes, int at, int value) {
    bytes[at] = (byte) (value >> 24);
    bytes[at + 1] = (byte) (value >> 16);
    bytes[at + 2] = (byte) (value >> 8);
    bytes[at + 3] = (byte) value;
  }

  public static void writeLong(byte[] bytes, int at, long value) {
    writeInt(bytes, at, (int) (value >> 32));
    writeInt(bytes, at + 4, (int) value);
  }
}
