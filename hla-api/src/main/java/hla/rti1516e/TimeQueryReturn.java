package hla.rti1516e;

import java.io.Serializable;

public final class TimeQueryReturn implements Serializable {
  public final LogicalTime time;

  public final boolean timeIsValid;

  public TimeQueryReturn(boolean p0, LogicalTime p1) {
    this.timeIsValid = p0;
    this.time = p1;
  }

  public boolean equals(Object p0) {
    throw new UnsupportedOperationException();
  }

  public int hashCode() {
    throw new UnsupportedOperationException();
  }

  public String toString() {
    throw new UnsupportedOperationException();
  }
}
