package org.tactusrti.fedexec.declaration;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.wire.proto.InteractionInterest;

/** Every member's {@link Interests}, and who receives each interaction class. */
public final class Declarations {
  private final Fdd fdd;
  private final Map<Integer, Interests> byMember = new LinkedHashMap<>();

  /** Worked out when a class is first sent, and dropped when any subscription changes. */
  private final Map<Integer, List<Member>> receivers = new HashMap<>();

  public Declarations(Fdd fdd) {
    this.fdd = fdd;
  }

  public void joined(Member member) {
    byMember.put(member.handle(), new Interests(member));
  }

  public void left(Member member) {
    byMember.remove(member.handle());
    receivers.clear();
  }

  public Interests of(Member member) {
    return requireNonNull(byMember.get(member.handle()));
  }

  public Collection<Interests> all() {
    return Collections.unmodifiableCollection(byMember.values());
  }

  public void subscribe(Member member, InteractionInterest interest) {
    of(member)
        .interactions
        .set(
            fdd.interactionClass(interest.getInteractionClass()).handle(),
            interest.getSubscribed());
    receivers.clear();
  }

  /** The members that subscribe to this class or to one above it. */
  public List<Member> receivers(int interactionClass) {
    List<Member> known = receivers.get(interactionClass);
    if (known == null) {
      InteractionClass sent = fdd.interactionClass(interactionClass);
      known =
          byMember.values().stream()
              .filter(interests -> interests.interactions.stream().anyMatch(sent::isA))
              .map(Interests::member)
              .toList();
      receivers.put(interactionClass, known);
    }
    return known;
  }
}
