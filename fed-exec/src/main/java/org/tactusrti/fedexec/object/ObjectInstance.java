package org.tactusrti.fedexec.object;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.wire.proto.Message;

/** A registered object, and the members who know it. */
public final class ObjectInstance {
  final long handle;
  final String name;
  final int registeredClass;
  final List<Stake> stakes = new ArrayList<>(2);

  /** Its timestamped deletes. Owners who are behind in time may still update it. */
  List<TimestampedDelete> deletes = List.of();

  /** What {@link ObjectWeights} last counted for it. */
  long weight;

  ObjectInstance(long handle, String name, int registeredClass) {
    this.handle = handle;
    this.name = name;
    this.registeredClass = registeredClass;
  }

  public long handle() {
    return handle;
  }

  public String name() {
    return name;
  }

  public List<Stake> stakes() {
    return stakes;
  }

  /** The upper half of its handle is that of the member who registered it. */
  boolean isRegisteredBy(Member member) {
    return handle >>> Integer.SIZE == member.handle();
  }

  /** Whether a timestamped delete has been sent. */
  public boolean isDoomed() {
    return !deletes.isEmpty();
  }

  /** Whether a timestamped delete can no longer be retracted. */
  boolean isDeleted() {
    return isDoomed() && deletes.stream().anyMatch(delete -> delete.isFinal);
  }

  /** That member's timestamped delete, or null. A member never has more than one. */
  @Nullable TimestampedDelete deleteBy(int member) {
    for (TimestampedDelete delete : deletes) {
      if (delete.sender() == member) {
        return delete;
      }
    }
    return null;
  }

  /** Notes which deletes have removed it at a member. Those not found have been retracted. */
  public void removedAt(Stake stake, List<Message> told) {
    stake.removedBy =
        deletes.stream()
            .filter(
                delete ->
                    told.stream()
                        .anyMatch(
                            each ->
                                each.getSender() == delete.sender()
                                    && each.getSerial() == delete.serial()))
            .toList();
  }

  /** Null unless that member knows it. */
  public @Nullable Stake stake(int member) {
    for (int i = 0; i < stakes.size(); i++) {
      if (stakes.get(i).member().handle() == member) {
        return stakes.get(i);
      }
    }
    return null;
  }

  public @Nullable Stake owner(int attribute) {
    for (int i = 0; i < stakes.size(); i++) {
      if (stakes.get(i).owned.get(attribute)) {
        return stakes.get(i);
      }
    }
    return null;
  }

  /** The owner, unless a delete has removed the object there. */
  public @Nullable Stake activeOwner(int attribute) {
    Stake owner = owner(attribute);
    return owner == null || owner.suspended ? null : owner;
  }

  /** The owner that a query names. A retraction restores it before its LRC has had the callback. */
  public @Nullable Stake reportedOwner(int attribute) {
    Stake owner = owner(attribute);
    return owner == null || owner.removedBy.stream().anyMatch(deletes::contains) ? null : owner;
  }

  /** The attributes that anyone has in scope. */
  public BitSet watched() {
    BitSet watched = new BitSet();
    stakes.forEach(stake -> watched.or(stake.inScope));
    return watched;
  }

  /**
   * Nobody knows it, so nobody owns it or can discover it; or it is deleted and nobody can update
   * it.
   */
  boolean isOutOfReach() {
    return stakes.isEmpty() || (isDeleted() && stakes.stream().allMatch(Stake::ownsNothingForGood));
  }
}
