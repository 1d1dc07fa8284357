package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public interface ParameterHandleValueMap
    extends Serializable, Cloneable, Map<ParameterHandle, byte[]> {
  @Nullable ByteWrapper getValueReference(ParameterHandle p0);

  @Nullable ByteWrapper getValueReference(ParameterHandle p0, ByteWrapper p1);
}
