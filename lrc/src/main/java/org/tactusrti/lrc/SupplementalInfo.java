package org.tactusrti.lrc;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.handle.FederateId;

/**
 * The supplemental information of a callback.
 *
 * @param conveyed whether the federate's switch asks for the producing federate
 * @param regions null unless its switch asks for them, and what was sent has dimensions
 */
record SupplementalInfo(int producer, boolean conveyed, @Nullable RegionHandleSet regions)
    implements FederateAmbassador.SupplementalReflectInfo,
        FederateAmbassador.SupplementalReceiveInfo,
        FederateAmbassador.SupplementalRemoveInfo {

  @Override
  public boolean hasProducingFederate() {
    return conveyed;
  }

  /** Answers whatever the switch says, for federates that do not ask first. */
  @Override
  public FederateHandle getProducingFederate() {
    return new FederateId(producer);
  }

  @Override
  public boolean hasSentRegions() {
    return regions != null;
  }

  @Override
  public @Nullable RegionHandleSet getSentRegions() {
    return regions;
  }
}
