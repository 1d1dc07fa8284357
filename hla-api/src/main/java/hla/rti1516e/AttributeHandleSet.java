package hla.rti1516e;

import java.io.Serializable;
import java.util.Set;

public interface AttributeHandleSet extends Serializable, Cloneable, Set<AttributeHandle> {
  AttributeHandleSet clone();
}
