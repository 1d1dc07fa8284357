package org.tactusrti.fedexec.declaration;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.wire.proto.ClassAttributes;

/** One member's declarations. The sets that it gives out never change: a change makes a new one. */
public final class Interests {
  private static final BitSet NONE = new BitSet();

  private final Member member;
  private final Map<Integer, BitSet> published = new HashMap<>();
  private final Map<Integer, BitSet> subscribed = new HashMap<>();
  final BitSet interactions = new BitSet();

  Interests(Member member) {
    this.member = member;
  }

  public Member member() {
    return member;
  }

  public void publish(ClassAttributes declaration) {
    published.put(declaration.getObjectClass(), bits(declaration));
  }

  public void subscribe(ClassAttributes declaration) {
    subscribed.put(declaration.getObjectClass(), bits(declaration));
  }

  private static BitSet bits(ClassAttributes declaration) {
    BitSet bits = new BitSet();
    declaration.getAttributesList().forEach(bits::set);
    return bits;
  }

  public BitSet published(int objectClass) {
    return published.getOrDefault(objectClass, NONE);
  }

  public BitSet subscribed(int objectClass) {
    return subscribed.getOrDefault(objectClass, NONE);
  }

  /** The nearest class, from this one up, to which the member subscribes; null if there is none. */
  public @Nullable ObjectClass candidateClass(ObjectClass registered) {
    ObjectClass candidate = registered;
    while (candidate != null && subscribed(candidate.handle()).isEmpty()) {
      candidate = candidate.parent();
    }
    return candidate;
  }
}
