package org.tactusrti.examplegalt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * Acknowledgements in the style of Samadi, with a central ledger. A message holds its receiver's
 * GALT down from when it is routed until the receiver acknowledges it, so no colours are needed.
 */
public final class Samadi implements GaltAlgorithm {
  @Override
  public String name() {
    return "samadi";
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return new SamadiMember<>(host);
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return new SamadiCoordinator<>(host);
  }
}
