package hla.rti1516e;

import java.io.Serializable;

public interface AttributeSetRegionSetPairListFactory extends Serializable {
  AttributeSetRegionSetPairList create(int p0);
}
