package hla.rti1516e;

import java.io.Serializable;

public final class AttributeRegionAssociation implements Serializable {
  public final AttributeHandleSet ahset;

  public final RegionHandleSet rhset;

  public AttributeRegionAssociation(AttributeHandleSet p0, RegionHandleSet p1) {
    this.ahset = p0;
    this.rhset = p1;
  }
}
