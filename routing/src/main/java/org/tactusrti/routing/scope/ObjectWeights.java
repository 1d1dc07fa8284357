package org.tactusrti.routing.scope;

import java.util.Collection;
import java.util.List;
import org.tactusrti.routing.declaration.FederateDeclarations;
import org.tactusrti.routing.region.Extent;

/** Estimates the memory that the objects take, and what a change to many of them would add. */
public final class ObjectWeights {
  /** An object with its entries in the tables, but without its name. */
  private static final int OBJECT_BYTES = 320;

  /** A timestamped delete without its message. */
  private static final int DELETE_BYTES = 548;

  /** A frame about an object while it waits to be written, without any name or tag. */
  private static final int NOTICE_BYTES = 100;

  /** One more federate that knows an object. */
  public static final int DISCOVERY_BYTES = FederateObjectView.BYTES + FederateObjectView.SET_BYTES;

  private final Instances instances;
  private final Scope scope;
  private long total;
  private long count;

  /** Starts with no objects. Each must be weighed after every review of its scope. */
  public ObjectWeights(Instances instances, Scope scope) {
    this.instances = instances;
    this.scope = scope;
  }

  public long total() {
    return total;
  }

  /** How many objects there are. */
  public long count() {
    return count;
  }

  public void weighAll() {
    instances.all().forEach(this::weigh);
  }

  /** For after a change that brings no review. */
  public void weigh(long handle) {
    ObjectInstance instance = instances.find(handle);
    if (instance != null) {
      weigh(instance);
    }
  }

  public void weigh(ObjectInstance instance) {
    long weight = 0;
    if (!instance.views.isEmpty()) {
      weight = OBJECT_BYTES + 2L * instance.name.length();
      for (FederateObjectView view : instance.views) {
        weight += view.weight();
      }
      for (TimestampedDelete delete : instance.deletes) {
        weight += DELETE_BYTES + delete.message.length + 2L * delete.senderName.length();
      }
    }
    total += weight - instance.weight;
    count += Long.signum(weight) - Long.signum(instance.weight);
    instance.weight = weight;
  }

  /** A new object, if this many attributes are advised on and this many federates discover it. */
  public static long ofNewObject(int advisedAttributes, int knowers) {
    return OBJECT_BYTES
        + FederateObjectView.ofAdvice(advisedAttributes)
        + (long) knowers * DISCOVERY_BYTES;
  }

  /** The most that a subscription to this class would add. */
  public long ofSubscription(FederateDeclarations member, int objectClass) {
    return ofDiscoveries(member, instances.of(objectClass));
  }

  /** The most that a move of the member's subscribed regions would add. */
  public long ofMove(FederateDeclarations member, List<Extent> to) {
    return ofDiscoveries(member, scope.updatedNear(to));
  }

  private static long ofDiscoveries(
      FederateDeclarations member, Collection<ObjectInstance> candidates) {
    return candidates.stream()
        .filter(instance -> instance.view(member.handle()) == null)
        .mapToLong(instance -> DISCOVERY_BYTES + instance.name.length())
        .sum();
  }

  /** What turning on the member's attribute relevance advisory would add. */
  public long ofRelevanceAdvisory(FederateDeclarations member) {
    long weight = 0;
    for (FederateObjectView view : instances.views().of(member.handle())) {
      if (!view.owned.isEmpty()) {
        weight += FederateObjectView.ofAdvice(view.owned.cardinality()) + NOTICE_BYTES;
      }
    }
    return weight;
  }

  /** The frames that a request for the values of a whole class would make. */
  public long ofValueRequest(int objectClass, long requestBytes) {
    return instances.count(objectClass) * (NOTICE_BYTES + requestBytes);
  }
}
