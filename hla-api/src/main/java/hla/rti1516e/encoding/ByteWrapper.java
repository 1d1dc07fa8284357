package hla.rti1516e.encoding;

public class ByteWrapper {
  public ByteWrapper() {}

  public ByteWrapper(byte[] p0) {}

  public ByteWrapper(byte[] p0, int p1) {}

  public ByteWrapper(byte[] p0, int p1, int p2) {}

  public ByteWrapper(int p0) {}

  public final void advance(int p0) {
    throw new UnsupportedOperationException();
  }

  public void align(int p0) {
    throw new UnsupportedOperationException();
  }

  public final byte[] array() {
    throw new UnsupportedOperationException();
  }

  public final int get() {
    throw new UnsupportedOperationException();
  }

  public final void get(byte[] p0) {
    throw new UnsupportedOperationException();
  }

  public final int getInt() {
    throw new UnsupportedOperationException();
  }

  public final int getPos() {
    throw new UnsupportedOperationException();
  }

  public void put(byte[] p0) {
    throw new UnsupportedOperationException();
  }

  public void put(byte[] p0, int p1, int p2) {
    throw new UnsupportedOperationException();
  }

  public void put(int p0) {
    throw new UnsupportedOperationException();
  }

  public void putInt(int p0) {
    throw new UnsupportedOperationException();
  }

  public void reassign(byte[] p0, int p1, int p2) {
    throw new UnsupportedOperationException();
  }

  public int remaining() {
    throw new UnsupportedOperationException();
  }

  public void reset() {
    throw new UnsupportedOperationException();
  }

  public ByteWrapper slice() {
    throw new UnsupportedOperationException();
  }

  public ByteWrapper slice(int p0) {
    throw new UnsupportedOperationException();
  }

  public String toString() {
    throw new UnsupportedOperationException();
  }

  public void verify(int p0) {
    throw new UnsupportedOperationException();
  }
}
