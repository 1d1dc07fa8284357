package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;

public interface ParameterHandleValueMap
    extends Serializable, Cloneable, Map<ParameterHandle, byte[]> {
  ByteWrapper getValueReference(ParameterHandle p0);

  ByteWrapper getValueReference(ParameterHandle p0, ByteWrapper p1);
}
