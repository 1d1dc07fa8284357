package hla.rti1516e;

import java.io.Serializable;

public interface AttributeHandleSetFactory extends Serializable {
  AttributeHandleSet create();
}
