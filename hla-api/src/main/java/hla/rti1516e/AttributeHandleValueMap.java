package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;

public interface AttributeHandleValueMap
    extends Serializable, Cloneable, Map<AttributeHandle, byte[]> {
  ByteWrapper getValueReference(AttributeHandle p0);

  ByteWrapper getValueReference(AttributeHandle p0, ByteWrapper p1);
}
