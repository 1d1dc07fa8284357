package org.tactusrti.fedexec.object;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Declarations;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Message;
import org.tactusrti.wire.proto.ValueRequest;

/**
 * The federation's object instances: registration, discovery, requests for values, and their end.
 */
public final class Instances {
  private final Fdd fdd;
  private final Declarations declarations;
  private final InstanceNames names;
  private final Map<Long, ObjectInstance> byHandle = new LinkedHashMap<>();
  private final Map<Integer, Set<ObjectInstance>> byClass = new LinkedHashMap<>();

  public Instances(Fdd fdd, Declarations declarations, InstanceNames names) {
    this.fdd = fdd;
    this.declarations = declarations;
    this.names = names;
  }

  public void register(Member member, Instance registration) {
    ObjectInstance instance =
        new ObjectInstance(
            registration, member, declarations.of(member).published(registration.getObjectClass()));
    if (instance.handle >>> Integer.SIZE != member.handle()
        || byHandle.putIfAbsent(instance.handle, instance) != null) {
      throw new IllegalArgumentException(
          "object handle " + instance.handle + " is not this federate's to give");
    }
    byClass.computeIfAbsent(instance.registeredClass, first -> new LinkedHashSet<>()).add(instance);
    names.borneBy(instance);
    offerToAll(instance);
  }

  /** Any change can bring a discovery: giving up a class makes the one above it the candidate. */
  public void subscribe(Member member, ClassAttributes declaration) {
    Interests interests = declarations.of(member);
    interests.subscribe(declaration);
    forEachOf(declaration.getObjectClass(), instance -> offer(instance, interests));
  }

  /** A federate stops owning what it stops publishing. */
  public void publish(Member member, ClassAttributes declaration) {
    Interests interests = declarations.of(member);
    interests.publish(declaration);
    for (ObjectInstance instance : byClass.getOrDefault(declaration.getObjectClass(), Set.of())) {
      if (instance.isRegisteredBy(member)) {
        instance.keepOnly(interests.published(instance.registeredClass));
      }
    }
  }

  void offerToAll(ObjectInstance instance) {
    declarations.all().forEach(interests -> offer(instance, interests));
  }

  private void offer(ObjectInstance instance, Interests interests) {
    ObjectClass candidate = interests.candidateClass(fdd.objectClass(instance.registeredClass));
    if (candidate != null
        && !instance.doomed
        && interests.subscribed(candidate.handle()).intersects(instance.owned)
        && !instance.isKnownTo(interests.member())) {
      instance.discoveries.add(new ObjectInstance.Discovery(interests, candidate.handle()));
      interests
          .member()
          .link()
          .send(
              Frame.newBuilder()
                  .setDiscover(
                      Instance.newBuilder()
                          .setHandle(instance.handle)
                          .setObjectClass(candidate.handle())
                          .setName(instance.name)));
    }
  }

  /** The member does not know the object after all, and may discover it anew. */
  public void undiscover(Member member, long handle) {
    ObjectInstance instance = byHandle.get(handle);
    if (instance != null) {
      instance.discoveries.removeIf(discovery -> discovery.interests().member().equals(member));
      offer(instance, declarations.of(member));
    }
  }

  public void requestValues(Member member, ValueRequest request) {
    if (request.hasObjectClass()) {
      forEachOf(request.getObjectClass(), instance -> solicit(instance, member, request));
      return;
    }
    ObjectInstance instance = byHandle.get(request.getInstance());
    if (instance != null) {
      solicit(instance, member, request);
    }
  }

  private static void solicit(ObjectInstance instance, Member requester, ValueRequest request) {
    Member owner = instance.registrar;
    List<Integer> attributes =
        request.getAttributesList().stream().filter(instance.owned::get).toList();
    if (owner != null && !owner.equals(requester) && !attributes.isEmpty()) {
      owner
          .link()
          .send(
              Frame.newBuilder()
                  .setProvideValues(
                      ValueRequest.newBuilder()
                          .setInstance(instance.handle)
                          .addAllAttributes(attributes)
                          .setTag(request.getTag())));
    }
  }

  private void forEachOf(int objectClass, Consumer<ObjectInstance> action) {
    byClass.forEach(
        (registered, instances) -> {
          if (fdd.objectClass(registered).isA(objectClass)) {
            instances.forEach(action);
          }
        });
  }

  /** The object, if it exists and this member registered it. */
  @Nullable ObjectInstance find(Member registrar, long handle) {
    ObjectInstance instance = byHandle.get(handle);
    return instance != null && instance.isRegisteredBy(registrar) ? instance : null;
  }

  /** Drops an object whose delete is final. */
  public void forget(Member member, long handle) {
    ObjectInstance instance = find(member, handle);
    if (instance != null) {
      remove(instance);
    }
  }

  private void remove(ObjectInstance instance) {
    byHandle.remove(instance.handle);
    requireNonNull(byClass.get(instance.registeredClass)).remove(instance);
    names.freedBy(instance);
  }

  /** Divests all that the member owns, after deleting what it may delete if so asked. */
  public void left(Member member, boolean deleteObjects) {
    int privilege = fdd.model().privilegeToDelete().handle();
    BitSet nothing = new BitSet();
    for (ObjectInstance instance : List.copyOf(byHandle.values())) {
      instance.discoveries.removeIf(discovery -> discovery.interests().member().equals(member));
      if (instance.isRegisteredBy(member)) {
        if (!instance.doomed && deleteObjects && instance.owned.get(privilege)) {
          instance.doomed = true;
          Packet delete =
              Packet.of(
                  Frame.newBuilder()
                      .setMessage(
                          Message.newBuilder()
                              .setKind(Message.Kind.DELETE)
                              .setSender(member.handle())
                              .setSubject(instance.handle)
                              .setOnResign(true)));
          instance.discoveries.forEach(
              discovery -> discovery.interests().member().link().send(delete));
        }
        instance.registrar = null;
        instance.owned = nothing;
      }
      // What nobody owns cannot be discovered, so if nobody knows it either, it is out of reach.
      if (instance.registrar == null && (instance.doomed || instance.discoveries.isEmpty())) {
        remove(instance);
      }
    }
  }
}
