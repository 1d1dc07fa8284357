package org.tactusrti.routing.scope;

import java.util.List;
import org.tactusrti.routing.declaration.FederateDeclarations;
import org.tactusrti.routing.declaration.FederationModel;
import org.tactusrti.routing.region.RegionUse;

/** The life of objects: registration, update regions, and the ways in which they are forgotten. */
public final class ObjectRegistry {
  private final FederationModel fdd;
  private final Instances instances;
  private final Scope scope;

  public ObjectRegistry(FederationModel fdd, Instances instances, Scope scope) {
    this.fdd = fdd;
    this.instances = instances;
    this.scope = scope;
  }

  public ObjectInstance register(
      FederateDeclarations member,
      long handle,
      String name,
      int objectClass,
      List<RegionUse> regions) {
    member.registered(handle);
    ObjectInstance instance = instances.add(handle, name, objectClass);
    instances
        .views()
        .add(instance, member, objectClass, member.published(objectClass))
        .associate(regions, false);
    scope.review(instance);
    return instance;
  }

  public void associate(int member, long object, List<RegionUse> uses, boolean remove) {
    FederateObjectView view = instances.view(object, member);
    if (view != null) {
      boolean hadRegions = hasRegions(view, uses);
      view.associate(uses, remove);
      if (hadRegions && hasRegions(view, uses)) {
        scope.reassociated(view, uses, remove);
      } else {
        scope.review(view.instance);
      }
    }
  }

  /** Whether none of the attributes concerned has the default region. */
  private static boolean hasRegions(FederateObjectView view, List<RegionUse> uses) {
    return uses.stream()
        .flatMap(use -> use.attributes().stream())
        .noneMatch(attribute -> view.regions(attribute).isEmpty());
  }

  /** Ends an object for everyone. */
  public void end(ObjectInstance instance) {
    instances.views().removeAll(instance);
    scope.review(instance);
  }

  /** Takes a member's delete in timestamp order, which has gone to all who know the object. */
  public void deleteLater(ObjectInstance instance, TimestampedDelete delete) {
    if (instance.deleteBy(delete.sender) == null) {
      instances.addDelete(instance, delete);
    }
  }

  /** Takes any retraction, and undoes its message if that was a delete. */
  public void retract(int sender, long object) {
    ObjectInstance instance = instances.find(object);
    TimestampedDelete delete = instance == null ? null : instance.deleteBy(sender);
    if (instance != null && delete != null && !delete.isFinal) {
      instances.removeDelete(instance, delete);
      scope.review(instance);
    }
  }

  /** The member's time has passed a delete, so it does not discover the object while that holds. */
  public void passed(int member, long object, int sender, long serial) {
    ObjectInstance instance = instances.find(object);
    TimestampedDelete delete = instance == null ? null : instance.deleteBy(sender);
    if (delete != null && delete.serial == serial) {
      delete.passedBy.set(member);
    }
  }

  /** Makes the member's timestamped delete of an object final, and says whether it had one. */
  public boolean makeFinal(ObjectInstance instance, int member) {
    TimestampedDelete delete = instance.deleteBy(member);
    if (delete != null) {
      instances.makeFinal(instance, delete);
    }
    return delete != null;
  }

  /** Whether a member that is leaving may delete the object. */
  public boolean mayDeleteOnResign(FederateObjectView view) {
    return view.instance.deleteBy(view.federate) == null
        && !view.suspended
        && view.owned.get(fdd.model().privilegeToDelete().handle());
  }

  /** The member no longer knows the object, and may discover it anew. */
  public void forget(FederateObjectView view) {
    instances.views().remove(view);
  }
}
