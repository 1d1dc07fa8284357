package org.tactusrti.fedexec.inspection;

import static org.tactusrti.fedexec.inspection.Rules.require;

import java.util.HashSet;
import java.util.Set;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.object.Instances;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.time.Timeline;
import org.tactusrti.wire.proto.SavedLrc;

/** Checks those parts of an LRC's saved state that the FedExec acts on in a restore. */
record StateCheck(Vocabulary vocabulary, Instances instances, Timeline<?> timeline) {

  /** A restore is to give a member nothing that it did not have when it saved. */
  void claims(Interests from, SavedLrc saved) {
    int member = from.member().handle();
    require(saved.getHandle() == member, "a saved state is another federate's");
    require(
        Integer.toUnsignedLong(saved.getLastObject()) >= from.lastObject(),
        "a saved state would use object handles again");
    int privilege = vocabulary.fdd().model().privilegeToDelete().handle();
    for (SavedLrc.Object known : saved.getObjectsList()) {
      Stake stake = instances.stake(known.getInstance().getHandle(), member);
      require(
          stake == null
              || stake.mayActAsOwner(privilege)
              || !known.getAttributesList().contains(privilege),
          "a saved state claims another's privilege to delete");
    }
  }

  void declarations(SavedLrc saved) {
    vocabulary.switches(saved.getSwitches());
    Set<Integer> committed = new HashSet<>();
    for (SavedLrc.Region region : saved.getRegionsList()) {
      if (region.hasCommitted()) {
        vocabulary.region(region.getRegion(), region.getCommitted());
        committed.add(region.getRegion());
      }
    }
    for (SavedLrc.Publication publication : saved.getPublicationsList()) {
      // A restore may have renumbered them out of order.
      vocabulary.attributes(
          vocabulary.objectClass(publication.getObjectClass()),
          publication.getAttributesList().stream().sorted().toList());
    }
    saved
        .getInteractionsList()
        .forEach(each -> vocabulary.interactionClass(each.getInteractionClass()));
    saved
        .getSubscriptionsList()
        .forEach(each -> vocabulary.subscription(each, committed::contains));
    if (saved.getTime().hasRegulating()) {
      timeline.decodeTime(saved.getTime().getRegulating().getFloor().getTime().toByteArray());
    }
  }
}
