package hla.rti1516e;

import java.io.Serializable;

public interface InteractionClassHandle extends Serializable {
  void encode(byte[] p0, int p1);

  int encodedLength();

  boolean equals(Object p0);

  int hashCode();

  String toString();
}
