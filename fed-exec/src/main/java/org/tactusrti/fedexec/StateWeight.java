package org.tactusrti.fedexec;

import java.util.HashMap;
import java.util.Map;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.object.ObjectWeights;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/**
 * Keeps an estimate of the memory that one {@link FederationState} takes, at no cost per update.
 */
final class StateWeight {
  /** A member's connection and management object, and a read's worth of its frames. */
  static final int MEMBER_BYTES = 48 << 10;

  private record Weighed(long bytes, boolean advised) {}

  final FederationState state;
  final ObjectWeights objects;
  private final Map<Integer, Weighed> members = new HashMap<>();
  private long memberBytes;

  StateWeight(FederationState state) {
    this.state = state;
    objects = new ObjectWeights(state.instances, state.scope);
    state.declarations.all().forEach(this::weigh);
  }

  long total() {
    return objects.total()
        + memberBytes
        + state.names.weight()
        + state.owners.weight()
        + state.syncPoints.weight();
  }

  /** Weighs what a member's frame may have changed, other than by a review of objects. */
  void served(Interests from, Frame frame) {
    switch (frame.getKindCase()) {
      case MESSAGE -> {
        if (frame.getMessage().getKind() == Message.Kind.DELETE) {
          objects.weigh(frame.getMessage().getSubject());
        }
      }
      case TRANSPORTATION -> objects.weigh(frame.getTransportation().getInstance());
      case SUBSCRIPTION, COMMIT, DELETE_REGION, PUBLISHED_ATTRIBUTES, SWITCHES -> weigh(from);
      default -> {}
    }
  }

  void weigh(Interests member) {
    Weighed now =
        new Weighed(
            MEMBER_BYTES
                + 2L * (member.member().name().length() + member.member().type().length())
                + member.weight(),
            member.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY));
    Weighed before = members.put(member.member().handle(), now);
    memberBytes += now.bytes() - (before == null ? 0 : before.bytes());
    if (before != null && before.advised() != now.advised() && member.publishesObjects()) {
      objects.weighAll();
    }
  }

  void left(int member) {
    Weighed before = members.remove(member);
    memberBytes -= before == null ? 0 : before.bytes();
  }
}
