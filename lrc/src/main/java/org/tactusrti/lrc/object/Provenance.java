package org.tactusrti.lrc.object;

import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.RegionHandleSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.handle.FederateId;

/**
 * The supplemental information of a callback.
 *
 * @param conveyed whether the federation's switches ask for the producing federate
 */
record Provenance(int producer, boolean conveyed)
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
    return false;
  }

  @Override
  public @Nullable RegionHandleSet getSentRegions() {
    return null;
  }
}
