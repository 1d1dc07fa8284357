package hla.rti1516e;

import java.io.Serializable;

public interface AttributeHandleValueMapFactory extends Serializable {
  AttributeHandleValueMap create(int p0);
}
