package hla.rti1516e;

import java.io.Serializable;
import java.util.List;

public interface AttributeSetRegionSetPairList
    extends Serializable, Cloneable, List<AttributeRegionAssociation> {}
