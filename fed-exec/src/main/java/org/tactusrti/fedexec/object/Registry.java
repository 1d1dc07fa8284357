package org.tactusrti.fedexec.object;

import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Association;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.SentDelete;

/** The life of objects: registration, update regions, and the ways in which they are forgotten. */
public final class Registry {
  private final Fdd fdd;
  private final Instances instances;
  private final Scope scope;

  public Registry(Fdd fdd, Instances instances, Scope scope) {
    this.fdd = fdd;
    this.instances = instances;
    this.scope = scope;
  }

  public ObjectInstance register(Interests member, Instance registration) {
    member.registered(registration.getHandle());
    int objectClass = registration.getObjectClass();
    ObjectInstance instance =
        instances.add(registration.getHandle(), registration.getName(), objectClass);
    instances
        .stakes()
        .add(instance, member, objectClass, member.published(objectClass))
        .associate(registration.getPairsList(), false);
    scope.review(instance);
    return instance;
  }

  public void associate(Member member, Association association) {
    ObjectInstance instance = instances.find(association.getInstance());
    Stake stake = instance == null ? null : instance.stake(member.handle());
    if (instance != null && stake != null) {
      boolean hadRegions = hasRegions(stake, association);
      stake.associate(association.getPairsList(), association.getRemove());
      if (hadRegions && hasRegions(stake, association)) {
        scope.reassociated(instance, stake, association);
      } else {
        scope.review(instance);
      }
    }
  }

  /** Whether none of the attributes concerned has the default region. */
  private static boolean hasRegions(Stake stake, Association association) {
    return association.getPairsList().stream()
        .flatMap(pair -> pair.getAttributesList().stream())
        .noneMatch(attribute -> stake.regions(attribute).isEmpty());
  }

  /** Ends an object for everyone, and tells those who know it. */
  public void delete(ObjectInstance instance, Message.Builder delete) {
    Packet packet =
        Packet.of(
            Frame.newBuilder()
                .setMessage(delete.setKind(Message.Kind.DELETE).setSubject(instance.handle)));
    instance.stakes.stream()
        .map(Stake::member)
        .filter(member -> member.handle() != delete.getSender())
        .forEach(member -> member.link().send(packet));
    end(instance);
  }

  void end(ObjectInstance instance) {
    instances.stakes().removeAll(instance);
    scope.review(instance);
  }

  /** Takes a member's delete in timestamp order, which has gone to all who know the object. */
  void deleteLater(ObjectInstance instance, Member sender, Message delete) {
    if (instance.deleteBy(sender.handle()) == null) {
      instances.addDelete(
          instance,
          SentDelete.newBuilder().setMessage(delete).setSenderName(sender.name()).build());
    }
  }

  /** Takes any retraction, and undoes its message if that was a delete. */
  void retract(Message retraction) {
    ObjectInstance instance = instances.find(retraction.getSubject());
    TimestampedDelete delete = instance == null ? null : instance.deleteBy(retraction.getSender());
    if (instance != null && delete != null && !delete.isFinal) {
      instances.removeDelete(instance, delete);
      scope.review(instance);
    }
  }

  /** The member's time has passed a delete, so it does not discover the object while that holds. */
  public void passed(Member member, Message passed) {
    ObjectInstance instance = instances.find(passed.getSubject());
    TimestampedDelete delete = instance == null ? null : instance.deleteBy(passed.getSender());
    if (delete != null && delete.serial() == passed.getSerial()) {
      delete.passedBy.set(member.handle());
    }
  }

  /** Makes the member's timestamped delete of an object final, and says whether it had one. */
  public boolean makeFinal(ObjectInstance instance, Member member) {
    TimestampedDelete delete = instance.deleteBy(member.handle());
    if (delete != null) {
      instances.makeFinal(instance, delete);
    }
    return delete != null;
  }

  /** Deletes an object of a member that is leaving, if it may, and says whether it did. */
  public boolean deleteOnResign(ObjectInstance instance, Stake stake) {
    boolean may =
        instance.deleteBy(stake.member().handle()) == null
            && !stake.suspended
            && stake.owned.get(fdd.model().privilegeToDelete().handle());
    if (may) {
      delete(instance, Message.newBuilder().setSender(stake.member().handle()).setOnResign(true));
    }
    return may;
  }

  /** The member no longer knows the object, and may discover it anew. */
  public void forget(Stake stake) {
    instances.stakes().remove(stake);
  }
}
