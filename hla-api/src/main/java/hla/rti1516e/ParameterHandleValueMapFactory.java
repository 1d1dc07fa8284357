package hla.rti1516e;

import java.io.Serializable;

public interface ParameterHandleValueMapFactory extends Serializable {
  ParameterHandleValueMap create(int p0);
}
