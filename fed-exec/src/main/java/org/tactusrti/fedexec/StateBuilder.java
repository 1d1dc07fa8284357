package org.tactusrti.fedexec;

import hla.rti1516e.LogicalTime;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.inspection.StateCheck;
import org.tactusrti.fedexec.object.ObjectInstance;
import org.tactusrti.fedexec.object.Stake;
import org.tactusrti.time.Timekeeper;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.InteractionPublication;
import org.tactusrti.wire.proto.Names;
import org.tactusrti.wire.proto.Save;
import org.tactusrti.wire.proto.SaveStep;
import org.tactusrti.wire.proto.SavedFederate;
import org.tactusrti.wire.proto.SavedLrc;
import org.tactusrti.wire.proto.SavedObject;
import org.tactusrti.wire.proto.SavedTime;

/**
 * Fills a new state with the pieces of a save. The state is silent meanwhile: whatever it would
 * tell a member, that member had been told or had queued when it saved.
 */
final class StateBuilder {
  private final Save outline;
  private final FederationState state;
  private final StateWeight weight;
  private final Map<Integer, SavedTime> times = new TreeMap<>();

  StateBuilder(Save outline, FederationState state) {
    this.outline = outline;
    this.state = state;
    weight = new StateWeight(state);
    state.silent = true;
    state.members.skipTo(outline.getLastFederate());
    state.scope.setAutoProvide(outline.getAutoProvide());
  }

  FederationState state() {
    return state;
  }

  /** What the state takes so far. */
  StateWeight weight() {
    return weight;
  }

  /** Adds a saved federate, whose place this connection takes. */
  void join(SavedFederate saved, Link connection) {
    Member member =
        state.members.add(
            new Member(
                saved.getHandle(), saved.getName(), saved.getType(), state.link(connection)));
    state.declarations.joined(member);
    state.deletingIfLost.set(member.handle(), saved.getDeleteObjectsIfLost());
  }

  void declare(SavedFederate of, SavedLrc piece, StateCheck check) {
    check.declarations(piece);
    Interests member = state.declarations.of(of.getHandle());
    if (piece.getLastObject() != 0) {
      member.registered(piece.getLastObject());
    }
    if (piece.hasSwitches()) {
      state.declarations.setSwitches(member, piece.getSwitches());
    }
    piece.getRegionsList().stream()
        .filter(SavedLrc.Region::hasCommitted)
        .forEach(region -> member.commit(region.getRegion(), region.getCommitted()));
    for (SavedLrc.Publication publication : piece.getPublicationsList()) {
      state.declarations.publish(
          member,
          ClassAttributes.newBuilder()
              .setObjectClass(publication.getObjectClass())
              .addAllAttributes(publication.getAttributesList())
              .build());
    }
    for (SavedLrc.Interaction interaction : piece.getInteractionsList()) {
      state.declarations.publish(
          member,
          InteractionPublication.newBuilder()
              .setInteractionClass(interaction.getInteractionClass())
              .setPublished(interaction.getPublished())
              .build());
    }
    piece
        .getSubscriptionsList()
        .forEach(subscription -> state.declarations.subscribe(member, subscription));
    weight.weigh(member);
  }

  void addTables(SavedFederate of, SavedFederate piece) {
    Member member = state.members.get(of.getHandle());
    state.names.reserve(
        member, Names.newBuilder().addAllNames(piece.getReservedNamesList()).build());
    piece.getTransportationsList().forEach(change -> state.transportations.serve(member, change));
  }

  void endDeclarations(SavedFederate of, StateCheck check) {
    check.endDeclarations();
    times.put(of.getHandle(), check.time());
    state.momObjects.place(state.members.get(of.getHandle()));
  }

  void addPoints(Save piece) {
    piece.getPointsList().forEach(state.syncPoints::restore);
  }

  void addObjects(Save piece) {
    for (SavedObject saved : piece.getObjectsList()) {
      ObjectInstance instance = state.instances.restore(saved, state.declarations);
      state.owners.restore(instance, saved);
      state.scope.review(instance);
    }
  }

  /** An LRC that has yet to hear of a seizure still takes itself for the owner. */
  void noteSeizures(SavedFederate of, SavedLrc piece) {
    int privilege = state.fdd.model().privilegeToDelete().handle();
    for (SavedLrc.Object known : piece.getObjectsList()) {
      Stake stake = state.instances.stake(known.getInstance().getHandle(), of.getHandle());
      if (stake != null
          && !stake.owned().get(privilege)
          && known.getAttributesList().contains(privilege)) {
        stake.noteSeizure(privilege);
      }
    }
  }

  void finish() {
    state.momObjects.provide();
    state.momObjects.saved(
        SaveStep.newBuilder().setLabel(outline.getLabel()).setTime(outline.getTime()).build());
    state.silent = false;
  }

  /** Sets the finished state going: time, and periodic reports. */
  void start() {
    for (SavedFederate saved : outline.getFederatesList()) {
      state.momInteractions.setPeriod(
          state.members.get(saved.getHandle()), saved.getReportPeriod());
    }
    startTime(state.timekeeper);
    state.momObjects.tellAgents();
  }

  private <T extends LogicalTime<T, ?>> void startTime(Timekeeper<T> timekeeper) {
    BitSet all = new BitSet();
    BitSet constrained = new BitSet();
    Map<Integer, Bound<T>> floors = new TreeMap<>();
    times.forEach(
        (member, time) -> {
          all.set(member);
          constrained.set(member, time.getConstrained());
          if (time.hasRegulating()) {
            SavedTime.Limit floor = time.getRegulating().getFloor();
            T bound = timekeeper.timeType().decodeTime(floor.getTime().toByteArray());
            floors.put(member, new Bound<>(bound, floor.getOpen()));
          }
        });
    timekeeper.restore(all, constrained, floors);
  }
}
