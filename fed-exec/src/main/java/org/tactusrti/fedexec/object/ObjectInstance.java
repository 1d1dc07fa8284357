package org.tactusrti.fedexec.object;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.wire.proto.Instance;

/** A registered object: who owns its attributes, and who has discovered it as what. */
final class ObjectInstance {
  record Discovery(Interests interests, int knownClass) {}

  final long handle;
  final String name;
  final int registeredClass;
  final List<Discovery> discoveries = new ArrayList<>(2);

  /** Null once it has left. */
  @Nullable Member registrar;

  /**
   * The attributes that the registrar owns. Shared between instances, so never changed in place.
   */
  BitSet owned;

  /** Whether a timestamped delete has been sent, and may yet be retracted. */
  boolean doomed;

  ObjectInstance(Instance registration, Member registrar, BitSet owned) {
    this.handle = registration.getHandle();
    this.name = registration.getName();
    this.registeredClass = registration.getObjectClass();
    this.registrar = registrar;
    this.owned = owned;
  }

  boolean isRegisteredBy(Member member) {
    return registrar != null && registrar.handle() == member.handle();
  }

  boolean isKnownTo(Member member) {
    for (Discovery discovery : discoveries) {
      if (discovery.interests().member().handle() == member.handle()) {
        return true;
      }
    }
    return isRegisteredBy(member);
  }

  void keepOnly(BitSet attributes) {
    BitSet kept = (BitSet) owned.clone();
    kept.and(attributes);
    if (!kept.equals(owned)) {
      owned = kept;
    }
  }
}
