package org.tactusrti.fedexec.declaration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.SubscriptionChange;
import org.tactusrti.routing.declaration.SubscriptionTable;
import org.tactusrti.routing.region.RegionUse;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.ClassAttributes;
import org.tactusrti.wire.proto.InteractionPublication;
import org.tactusrti.wire.proto.Subscription;
import org.tactusrti.wire.proto.Switches;

/** Every member's {@link Interests}, and who may receive each interaction class. */
public final class Declarations {
  private final Fdd fdd;
  private final Map<Integer, Interests> byMember = new LinkedHashMap<>();
  private final Collection<Interests> all = Collections.unmodifiableCollection(byMember.values());
  private final ClassAdvisories advisories;

  /**
   * Those who subscribe to an interaction class or to one above it.
   *
   * @param everywhere whether all of them do so with the default region
   */
  public record Audience(List<Interests> members, boolean everywhere) {}

  /** Worked out when a class is first sent, and dropped when any subscription changes. */
  private final Map<Integer, Audience> audiences = new HashMap<>();

  public Declarations(Fdd fdd) {
    this.fdd = fdd;
    this.advisories = new ClassAdvisories(fdd, all);
  }

  public Interests joined(Member member) {
    Interests interests = new Interests(member, fdd);
    byMember.put(member.handle(), interests);
    return interests;
  }

  public void left(Member member) {
    byMember.remove(member.handle());
    audiences.clear();
    all.forEach(advisories::adviseOfAll);
  }

  public Interests of(int member) {
    return requireNonNull(byMember.get(member), "no such federate");
  }

  public Collection<Interests> all() {
    return all;
  }

  public void setSwitches(Interests member, Switches switches) {
    member.setSwitches(switches);
    advisories.adviseOfAll(member);
  }

  /** Applies a publication, and says whether it changed anything. */
  public boolean publish(Interests member, ClassAttributes publication) {
    ObjectClass objectClass = fdd.objectClass(publication.getObjectClass());
    BitSet attributes = Bits.of(publication.getAttributesList());
    if (attributes.equals(member.published(objectClass.handle()))) {
      return false;
    }
    member.published.put(objectClass.handle(), attributes);
    advisories.advise(member, objectClass);
    return true;
  }

  public void publish(Interests member, InteractionPublication publication) {
    InteractionClass interactionClass = fdd.interactionClass(publication.getInteractionClass());
    member.publishedInteractions.set(interactionClass.handle(), publication.getPublished());
    if (publication.getPublished()) {
      member.oncePublishedInteractions.set(interactionClass.handle());
    }
    advisories.advise(member, interactionClass);
  }

  /** Applies a change, and says whether it can matter outside the regions that it names. */
  public boolean subscribe(Interests member, Subscription change) {

    if (change.hasObjectClass()) {
      ObjectClass subscribed = fdd.objectClass(change.getObjectClass());
      boolean broad = member.objects.apply(decode(change));
      if (broad) {
        advisories.adviseBelow(subscribed);
      }
      return broad;
    }
    InteractionClass subscribed = fdd.interactionClass(change.getInteractionClass());
    boolean broad = member.interactions.apply(decode(change));
    if (broad) {
      audiences.clear();
      advisories.adviseBelow(subscribed);
    }
    return broad;
  }

  private static SubscriptionChange decode(Subscription change) {
    List<RegionUse> uses = new ArrayList<>();
    for (AttributeRegions pair : change.getPairsList()) {
      uses.add(new RegionUse(pair.getAttributesList(), pair.getRegionsList()));
    }
    return new SubscriptionChange(
        change.hasObjectClass(),
        change.hasObjectClass() ? change.getObjectClass() : change.getInteractionClass(),
        uses,
        change.getRemove(),
        change.getPassive(),
        change.getRate());
  }

  public Audience audience(int interactionClass) {
    Audience known = audiences.get(interactionClass);
    if (known == null) {
      InteractionClass sent = fdd.interactionClass(interactionClass);
      List<Interests> members = new ArrayList<>();
      boolean everywhere = true;
      for (Interests member : all) {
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
      known = new Audience(members, everywhere);
      audiences.put(interactionClass, known);
    }
    return known;
  }
}
