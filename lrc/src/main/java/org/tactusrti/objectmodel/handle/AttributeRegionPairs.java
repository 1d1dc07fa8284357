package org.tactusrti.objectmodel.handle;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import java.util.ArrayList;

/** Sets of attributes, each paired with a set of regions. */
public final class AttributeRegionPairs extends ArrayList<AttributeRegionAssociation>
    implements AttributeSetRegionSetPairList {

  AttributeRegionPairs(int capacity) {
    super(capacity);
  }
}
