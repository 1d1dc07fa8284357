package org.tactusrti.lrc;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.Collection;
import java.util.Collections;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.connection.FedExecMemory;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.Commit;
import org.tactusrti.wire.proto.RoomRequest;
import org.tactusrti.wire.proto.RoomRequest.Purpose;

/**
 * Gets room at the FedExec for what a call is about to add to its state. The estimates are
 * generous, and arguments that the service will refuse count for nothing.
 */
@FunctionalInterface
interface Addition {
  int NAME_BYTES = 128;
  int REGION_BYTES = 512;

  /** One attribute with one region, in a subscription or an association. */
  int PAIR_BYTES = 400;

  int POINT_BYTES = 1024;
  int TRANSFER_BYTES = 400;
  int DELETE_BYTES = 600;

  void makeRoom(Membership member) throws RTIinternalError;

  static Addition object(@Nullable String name, @Nullable AttributeSetRegionSetPairList pairs) {
    return member -> memory(member).reserve(Purpose.OBJECT, weigh(name) + weigh(pairs));
  }

  static Addition name(@Nullable String name) {
    return names(Collections.singleton(name));
  }

  static Addition names(Collection<? extends @Nullable String> names) {
    return member ->
        memory(member)
            .reserve(
                Purpose.NAMES, names.stream().mapToLong(name -> NAME_BYTES + weigh(name)).sum());
  }

  static Addition point(@Nullable String label, byte @Nullable [] tag) {
    return member ->
        memory(member).reserve(Purpose.POINT, POINT_BYTES + weigh(label) + weigh(member, tag));
  }

  static Addition transfer(@Nullable AttributeHandleSet attributes, byte @Nullable [] tag) {
    return member ->
        memory(member)
            .reserve(
                Purpose.OWNERSHIP, TRANSFER_BYTES * (1 + count(attributes)) + weigh(member, tag));
  }

  static Addition transportation(@Nullable AttributeHandleSet attributes) {
    return member ->
        memory(member).reserve(Purpose.TRANSPORTATION, NAME_BYTES * (1 + count(attributes)));
  }

  static Addition timestampedDelete(byte @Nullable [] tag) {
    return member -> memory(member).reserve(Purpose.DELETE, DELETE_BYTES + weigh(member, tag));
  }

  static Addition association(@Nullable AttributeSetRegionSetPairList pairs) {
    return member -> memory(member).reserve(Purpose.REGIONS, weigh(pairs));
  }

  static Addition commit(RegionHandleSet regions) {
    return member -> {
      memory(member)
          .reserve(Purpose.REGIONS, REGION_BYTES * member.regions.countUncommitted(regions));
      if (memory(member).mustAskToDiscover()) {
        Commit moves = member.regions.pendingMoves(regions, member.subscriptions::uses);
        if (moves.getEntriesCount() > 0) {
          memory(member).ask(RoomRequest.newBuilder().setPurpose(Purpose.MOVE).setCommit(moves));
        }
      }
    };
  }

  static Addition subscription(
      @Nullable ObjectClassHandle objectClass, @Nullable AttributeSetRegionSetPairList pairs) {
    return member -> {
      memory(member).reserve(Purpose.REGIONS, weigh(pairs));
      if (memory(member).mustAskToDiscover()) {
        memory(member).ask(about(Purpose.SUBSCRIPTION, objectClass));
      }
    };
  }

  static Addition subscription(@Nullable RegionHandleSet regions) {
    return member -> memory(member).reserve(Purpose.REGIONS, PAIR_BYTES * count(regions));
  }

  static Addition relevanceAdvisory() {
    return member -> memory(member).ask(RoomRequest.newBuilder().setPurpose(Purpose.RELEVANCE));
  }

  /** It always asks, so that a federate has one such request on its way at a time. */
  static Addition valueRequest(@Nullable ObjectClassHandle objectClass, byte @Nullable [] tag) {
    return member ->
        memory(member).ask(about(Purpose.VALUE_REQUEST, objectClass).setBytes(weigh(member, tag)));
  }

  private static FedExecMemory memory(Membership member) {
    return member.fedExec.memory();
  }

  private static RoomRequest.Builder about(Purpose purpose, @Nullable ObjectClassHandle handle) {
    return RoomRequest.newBuilder()
        .setPurpose(purpose)
        .setObjectClass(handle instanceof ObjectClassId id ? id.value() : 0);
  }

  private static long weigh(@Nullable String text) {
    return text == null || text.length() > Limits.NAME_CHARACTERS ? 0 : 2L * text.length();
  }

  private static long weigh(Membership member, byte @Nullable [] tag) throws RTIinternalError {
    long size = tag == null ? 0 : tag.length;
    member.fedExec.requireFit(size, "the tag");
    return size;
  }

  private static long weigh(@Nullable AttributeSetRegionSetPairList pairs) {
    return pairs == null
        ? 0
        : pairs.stream()
            .mapToLong(
                pair -> pair == null ? 0 : PAIR_BYTES * count(pair.ahset) * count(pair.rhset))
            .sum();
  }

  private static long count(@Nullable Collection<?> handles) {
    return handles == null ? 0 : handles.size();
  }
}
