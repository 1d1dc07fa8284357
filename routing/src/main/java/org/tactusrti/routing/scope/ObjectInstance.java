package org.tactusrti.routing.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.IntrusiveList;

/** A registered object, and the members who know it. */
public final class ObjectInstance extends IntrusiveList.Element<ObjectInstance> {
  final long handle;
  final String name;
  final int registeredClass;
  final List<FederateObjectView> views = new ArrayList<>(2);

  /** Its timestamped deletes. Owners who are behind in time may still update it. */
  List<TimestampedDelete> deletes = List.of();

  /** What {@link ObjectWeights} last counted for it. */
  long weight;

  /** Whether any owner may hold a route for it. */
  boolean leased;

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

  public List<FederateObjectView> views() {
    return views;
  }

  public int registeredClass() {
    return registeredClass;
  }

  public List<TimestampedDelete> deletes() {
    return deletes;
  }

  /** The upper half of its handle is that of the member who registered it. */
  public boolean isRegisteredBy(int member) {
    return handle >>> Integer.SIZE == member;
  }

  /** Whether a timestamped delete has been sent. */
  public boolean hasTimestampedDelete() {
    return !deletes.isEmpty();
  }

  /** Whether a timestamped delete can no longer be retracted. */
  public boolean isDeleted() {
    return hasTimestampedDelete() && deletes.stream().anyMatch(delete -> delete.isFinal);
  }

  /** That member's timestamped delete, or null. A member never has more than one. */
  @Nullable TimestampedDelete deleteBy(int member) {
    for (TimestampedDelete delete : deletes) {
      if (delete.sender == member) {
        return delete;
      }
    }
    return null;
  }

  /** Null unless that member knows it. */
  public @Nullable FederateObjectView view(int member) {
    for (int i = 0; i < views.size(); i++) {
      FederateObjectView view = views.get(i);
      if (view.federate == member) {
        return view;
      }
    }
    return null;
  }

  public @Nullable FederateObjectView owner(int attribute) {
    for (int i = 0; i < views.size(); i++) {
      if (views.get(i).owned.get(attribute)) {
        return views.get(i);
      }
    }
    return null;
  }

  /** The owner, unless a delete has removed the object there. */
  public @Nullable FederateObjectView activeOwner(int attribute) {
    FederateObjectView owner = owner(attribute);
    return owner == null || owner.suspended ? null : owner;
  }

  /** The owner that a query names. A retraction restores it before its LRC has had the callback. */
  public @Nullable FederateObjectView reportedOwner(int attribute) {
    FederateObjectView owner = owner(attribute);
    return owner == null || owner.removedBy.stream().anyMatch(deletes::contains) ? null : owner;
  }

  /** For when who has which of its attributes in scope is about to change. */
  void revokeRoutes() {
    if (leased) {
      leased = false;
      for (FederateObjectView view : views) {
        view.revokeRoute();
      }
    }
  }

  /** The attributes that anyone has in scope. */
  public BitSet watched() {
    BitSet watched = new BitSet();
    for (FederateObjectView view : views) {
      watched.or(view.inScope);
    }
    return watched;
  }

  /**
   * Nobody knows it, so nobody owns it or can discover it; or it is deleted and nobody can update
   * it.
   */
  boolean isOutOfReach() {
    return views.isEmpty()
        || (isDeleted() && views.stream().allMatch(FederateObjectView::ownsNothingForGood));
  }
}
