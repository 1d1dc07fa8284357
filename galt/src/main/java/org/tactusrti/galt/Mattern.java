package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * Mattern's algorithm, centralised and driven by demand.
 *
 * <p>Every report that a member sends is a cut: it closes the colour that the member's messages
 * have had since the last one, and says how many there were. The coordinator takes a report into
 * account only once it has routed that many. Messages on their way to a member bound that member's
 * promise until one of its reports acknowledges them. A bound states how many messages of each
 * closed colour its receiver must hold before it applies, so no second round is needed.
 */
public final class Mattern implements GaltAlgorithm {
  @Override
  public String name() {
    return "mattern";
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return new MatternMember<>(host);
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return new MatternCoordinator<>(host);
  }
}
