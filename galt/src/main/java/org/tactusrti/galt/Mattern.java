package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * Mattern's algorithm, centralised and driven by demand.
 *
 * <p>Every {@link CutReport} that a member sends closes the colour that the member's messages have
 * had since the last one, and says how many there were. The coordinator takes a report into account
 * only once it has routed that many. Messages on their way to a member bound that member's promise
 * until one of its reports acknowledges them.
 *
 * <p>The coordinator answers with an update, which has these fields: the member's GALT, a {@link
 * VectorCounter}, how many of its queries this answers, the serial of its last petition, and
 * whether that was accepted. The counter says how many messages the member must hold from each
 * sender before the GALT applies, so no second round is needed. Colours wrap around, and are
 * compared by their difference.
 */
public final class Mattern implements GaltAlgorithm {
  @Override
  public String name() {
    return "mattern";
  }

  @Override
  public boolean allowsDirectLinks() {
    return true;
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
