package org.tactusrti.fedexec.state;

import java.util.HashMap;
import java.util.Map;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.federation.SyncPoints;
import org.tactusrti.fedexec.object.InstanceNames;
import org.tactusrti.fedexec.ownership.Owners;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.scope.Instances;
import org.tactusrti.routing.scope.ObjectInstance;
import org.tactusrti.routing.scope.ObjectWeights;
import org.tactusrti.routing.scope.Scope;

/**
 * Keeps an estimate of the memory that one {@link FederationState} takes, at no cost per update.
 */
public final class StateWeight {
  /** A member's connection and management object, and a read's worth of its frames. */
  static final int MEMBER_BYTES = 48 << 10;

  private record Weighed(long bytes, boolean advised) {}

  public final ObjectWeights objects;
  private final InstanceNames names;
  private final Owners owners;
  private final SyncPoints points;
  private final Map<Integer, Weighed> members = new HashMap<>();

  /** The RTI counts as one more member. */
  private long memberBytes = MEMBER_BYTES;

  /** Whether {@link StateBudget} must look again at the end of the turn. */
  boolean changed = true;

  StateWeight(
      Instances instances, Scope scope, InstanceNames names, Owners owners, SyncPoints points) {
    this.names = names;
    this.owners = owners;
    this.points = points;
    objects = new ObjectWeights(instances, scope);
    scope.afterReview(this::reviewed);
  }

  private void reviewed(ObjectInstance instance) {
    objects.weigh(instance);
    changed = true;
  }

  public long total() {
    return objects.total() + memberBytes + names.weight() + owners.weight() + points.weight();
  }

  /** Weighs a member again, after a change to its declarations, regions or switches. */
  public void weigh(Member member) {
    Weighed now =
        new Weighed(
            MEMBER_BYTES
                + 2L * (member.name.length() + member.type.length())
                + member.declarations.weight(),
            member.declarations.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY));
    Weighed before = members.put(member.handle, now);
    memberBytes += now.bytes() - (before == null ? 0 : before.bytes());
    if (before != null
        && before.advised() != now.advised()
        && member.declarations.publishesObjects()) {
      objects.weighAll();
    }
  }

  void left(int member) {
    Weighed before = members.remove(member);
    memberBytes -= before == null ? 0 : before.bytes();
  }
}
