package hla.rti1516e;

import java.io.Serializable;

public final class RangeBounds implements Serializable {
  public final long lower;

  public final long upper;

  public RangeBounds(long p0, long p1) {
    this.lower = p0;
    this.upper = p1;
  }

  public boolean equals(Object p0) {
    throw new UnsupportedOperationException();
  }

  public int hashCode() {
    throw new UnsupportedOperationException();
  }
}
