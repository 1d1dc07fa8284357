package hla.rti1516e;

import hla.rti1516e.encoding.ByteWrapper;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

public interface AttributeHandleValueMap
    extends Serializable, Cloneable, Map<AttributeHandle, byte[]> {
  @Nullable ByteWrapper getValueReference(AttributeHandle p0);

  @Nullable ByteWrapper getValueReference(AttributeHandle p0, ByteWrapper p1);
}
