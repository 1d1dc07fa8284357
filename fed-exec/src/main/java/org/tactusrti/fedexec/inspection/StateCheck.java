package org.tactusrti.fedexec.inspection;

import static org.tactusrti.fedexec.inspection.Rules.require;

import java.util.HashSet;
import java.util.Set;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.time.TimeType;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.SavedTime;

/**
 * Checks those fields of one LRC's saved state that the FedExec acts on in a restore. It takes the
 * state in pieces, and what spans pieces is checked at the end.
 */
public final class StateCheck {
  private final Vocabulary vocabulary;
  private final Instances instances;
  private final TimeType<?> timeline;
  private final Set<Integer> committedRegions = new HashSet<>();
  private final Set<Integer> subscribedRegions = new HashSet<>();
  private final SavedTime.Builder time = SavedTime.newBuilder();
  private int handle;
  private int lastObject;

  StateCheck(Vocabulary vocabulary, Instances instances, TimeType<?> timeline) {
    this.vocabulary = vocabulary;
    this.instances = instances;
    this.timeline = timeline;
  }

  /** A restore is to give a member nothing that it did not have when it saved. */
  public void claims(Interests from, SavedLrc piece) {
    handle = piece.getHandle() == 0 ? handle : piece.getHandle();
    lastObject = piece.getLastObject() == 0 ? lastObject : piece.getLastObject();
    int privilege = vocabulary.fdd().model().privilegeToDelete().handle();
    for (SavedLrc.Object known : piece.getObjectsList()) {
      Stake stake = instances.stake(known.getInstance().getHandle(), from.member().handle());
      require(
          stake == null
              || stake.mayActAsOwner(privilege)
              || !known.getAttributesList().contains(privilege),
          "a saved state claims another's privilege to delete");
    }
  }

  public void endClaims(Interests from) {
    require(handle == from.member().handle(), "a saved state is another federate's");
    require(
        Integer.toUnsignedLong(lastObject) >= from.lastObject(),
        "a saved state would use object handles again");
  }

  public void declarations(SavedLrc piece) {
    vocabulary.switches(piece.getSwitches());
    for (SavedLrc.Region region : piece.getRegionsList()) {
      if (region.hasCommitted()) {
        vocabulary.region(region.getRegion(), region.getCommitted());
        committedRegions.add(region.getRegion());
      }
    }
    for (SavedLrc.Publication publication : piece.getPublicationsList()) {
      // A restore may have renumbered them out of order.
      vocabulary.attributes(
          vocabulary.objectClass(publication.getObjectClass()),
          publication.getAttributesList().stream().sorted().toList());
    }
    piece
        .getInteractionsList()
        .forEach(each -> vocabulary.interactionClass(each.getInteractionClass()));
    piece.getSubscriptionsList().forEach(each -> vocabulary.subscription(each, this::noteRegion));
    time.setConstrained(time.getConstrained() || piece.getTime().getConstrained());
    if (piece.getTime().hasRegulating()) {
      time.getRegulatingBuilder().mergeFloor(piece.getTime().getRegulating().getFloor());
    }
  }

  /** The region itself may come in a later piece. */
  private boolean noteRegion(int region) {
    subscribedRegions.add(region);
    return true;
  }

  public void endDeclarations() {
    require(
        committedRegions.containsAll(subscribedRegions),
        "a saved state subscribes with a region that it has not committed");
    if (time.hasRegulating()) {
      timeline.decodeTime(time.getRegulating().getFloor().getTime().toByteArray());
    }
  }

  /** What the FedExec needs of the federate's time: whether it is constrained, and its promise. */
  public SavedTime time() {
    return time.build();
  }
}
