package org.tactusrti.routing.declaration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.LongMap;

/** Every member's {@link FederateDeclarations}, and who may receive each interaction class. */
public final class Declarations {
  private final FederationModel fdd;
  private final Map<Integer, FederateDeclarations> byMember = new LinkedHashMap<>();
  private final Collection<FederateDeclarations> all =
      Collections.unmodifiableCollection(byMember.values());
  private final ClassAdvisories advisories;

  /** Takes the advisories that tell a publisher whether anyone actively subscribes to a class. */
  public interface Listener {
    void adviseRegistration(int federate, int objectClass, boolean on);

    void adviseInteractions(int federate, int interactionClass, boolean on);
  }

  /**
   * Those who subscribe to an interaction class or to one above it.
   *
   * @param everywhere whether all of them do so with the default region
   */
  public record Subscribers(List<FederateDeclarations> members, boolean everywhere) {}

  /** Worked out when a class is first sent, and dropped when any subscription changes. */
  private LongMap<Subscribers> subscribers = new LongMap<>();

  public Declarations(FederationModel fdd, Listener listener) {
    this.fdd = fdd;
    this.advisories = new ClassAdvisories(fdd, all, listener);
  }

  public FederateDeclarations joined(int member) {
    FederateDeclarations declarations = new FederateDeclarations(member, fdd);
    byMember.put(member, declarations);
    return declarations;
  }

  public void left(int member) {
    byMember.remove(member);
    subscribers = new LongMap<>();
    all.forEach(advisories::adviseOfAll);
  }

  public FederateDeclarations of(int member) {
    return requireNonNull(byMember.get(member), "no such federate");
  }

  public Collection<FederateDeclarations> all() {
    return all;
  }

  public void setSwitches(FederateDeclarations member, Collection<Switch> switches) {
    member.setSwitches(switches);
    advisories.adviseOfAll(member);
  }

  /** Applies a publication, and says whether it changed anything. */
  public boolean publish(FederateDeclarations member, int classHandle, BitSet attributes) {
    ObjectClass objectClass = fdd.objectClass(classHandle);
    if (attributes.equals(member.published(objectClass.handle()))) {
      return false;
    }
    member.published.put(objectClass.handle(), attributes);
    advisories.advise(member, objectClass);
    return true;
  }

  public void publish(FederateDeclarations member, int classHandle, boolean published) {
    InteractionClass interactionClass = fdd.interactionClass(classHandle);
    member.publishedInteractions.set(interactionClass.handle(), published);
    if (published) {
      member.oncePublishedInteractions.set(interactionClass.handle());
    }
    advisories.advise(member, interactionClass);
  }

  /** Applies a change, and says whether it can matter outside the regions that it names. */
  public boolean subscribe(FederateDeclarations member, SubscriptionChange change) {
    if (change.ofObjects()) {
      ObjectClass subscribed = fdd.objectClass(change.classHandle());
      boolean broad = member.objects.apply(change);
      if (broad) {
        advisories.adviseBelow(subscribed);
      }
      return broad;
    }
    InteractionClass subscribed = fdd.interactionClass(change.classHandle());
    boolean broad = member.interactions.apply(change);
    if (broad) {
      subscribers = new LongMap<>();
      advisories.adviseBelow(subscribed);
    }
    return broad;
  }

  public Subscribers subscribers(int interactionClass) {
    Subscribers known = subscribers.get(interactionClass);
    return known != null ? known : findSubscribers(fdd.interactionClass(interactionClass));
  }

  private Subscribers findSubscribers(InteractionClass sent) {
    List<FederateDeclarations> members = new ArrayList<>();
    boolean everywhere = true;
    for (FederateDeclarations member : all) {
      InteractionClass received = member.candidateClass(sent);
      if (received != null) {
        members.add(member);
        everywhere &=
            member
                .interactions
                .regions(received.handle(), SubscriptionTable.WHOLE_CLASS)
                .containsKey(SubscriptionTable.DEFAULT_REGION);
      }
    }
    Subscribers found = new Subscribers(members, everywhere);
    subscribers.put(sent.handle(), found);
    return found;
  }
}
