package org.tactusrti.lrccore.object;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Instance;
import org.tactusrti.wire.proto.Ownership;
import org.tactusrti.wire.proto.SavedLrc;

/** An object that this federate has registered or discovered. */
public final class KnownInstance extends IntrusiveList.Element<KnownInstance> {
  private static final AttributeState UNTOUCHED = new AttributeState();

  public final long handle;
  public final String name;
  public final int knownClass;
  public final int registeredClass;

  /** Shared between instances, so never changed in place. */
  private BitSet owned;

  /** The index that it is in, while it is known. */
  @Nullable ObjectsByClass index;

  /** Null until a delete in timestamp order has reached it. */
  private @Nullable ReceivedDeletes removal;

  /** Whether a call is asking the FedExec to hand some of its attributes over. */
  public boolean handingOver;

  /** Whether this federate has ever updated it, and ever reflected it. */
  boolean updated;

  boolean reflected;

  private @Nullable Map<Integer, AttributeState> states;

  KnownInstance(Instance instance, BitSet owned) {
    this.handle = instance.getHandle();
    this.name = instance.getName();
    this.knownClass = instance.getObjectClass();
    this.registeredClass = instance.getRegisteredClass();
    this.owned = owned;
  }

  KnownInstance(SavedLrc.Object saved, BitSet owned) {
    this(saved.getInstance(), owned);
    if (saved.getRemovalsCount() > 0 || saved.getResumptions() > 0) {
      removal().restore(saved);
    }
    updated = saved.getUpdated();
    reflected = saved.getReflected();
    saved.getStatesList().forEach(state -> stateToChange(state.getAttribute()).restore(state));
  }

  /** The federate that registered it, whose handle is the upper half of the object's. */
  int registrar() {
    return (int) (handle >>> Integer.SIZE);
  }

  /** Whether it is one of the management objects. */
  public boolean isTheRtis() {
    return registrar() == 0;
  }

  public BitSet owned() {
    return owned;
  }

  public void gain(BitSet attributes) {
    setOwned(Bits.either(owned, attributes));
    negotiate(attributes, AttributeState.Negotiation.NONE);
  }

  /** Ownership goes, and with it all that this federate had set for the attributes. */
  public void lose(BitSet attributes) {
    if (states != null) {
      states.keySet().removeIf(attribute -> attributes.get(attribute) && owned.get(attribute));
    }
    setOwned(Bits.without(owned, attributes));
  }

  private void setOwned(BitSet attributes) {
    if (index != null) {
      index.count(this, -1);
    }
    owned = attributes;
    if (index != null) {
      index.count(this, 1);
    }
  }

  /** Its transfers end, and its attributes are to be sent as the object model says. */
  void forgetSettings() {
    states = null;
  }

  ReceivedDeletes removal() {
    if (removal == null) {
      removal = new ReceivedDeletes();
    }
    return removal;
  }

  /** Whether the federate has been told of this delete, or of the one that a retraction names. */
  boolean wasTold(DataMessage delete) {
    return removal != null && removal.told.stream().anyMatch(delete::hasSameOrigin);
  }

  /** Whether the FedExec's notices about it are still from before a retraction brought it back. */
  public boolean isResuming() {
    return removal != null && removal.resumptions > 0;
  }

  /** The FedExec has heard that it is back. */
  public void resumed() {
    removal().resumptions--;
  }

  /** Whether this federate has set, asked for or been told nothing about any attribute. */
  boolean isUntouched() {
    return states == null;
  }

  /** Only to be read. */
  AttributeState state(int attribute) {
    return states == null ? UNTOUCHED : states.getOrDefault(attribute, UNTOUCHED);
  }

  AttributeState stateToChange(int attribute) {
    if (states == null) {
      states = new TreeMap<>();
    }
    return states.computeIfAbsent(attribute, first -> new AttributeState());
  }

  /**
   * The attributes of which this federate has set or asked for something, and which pass a test.
   */
  BitSet touched(Predicate<AttributeState> test) {
    BitSet found = new BitSet();
    if (states != null) {
      states.forEach((attribute, state) -> found.set(attribute, test.test(state)));
    }
    return found;
  }

  /** The attributes that are at one of these steps of a transfer. */
  public BitSet negotiating(Predicate<AttributeState.Negotiation> step) {
    return touched(state -> step.test(state.negotiation));
  }

  public void negotiate(BitSet attributes, AttributeState.Negotiation step) {
    attributes.stream().forEach(attribute -> stateToChange(attribute).negotiation = step);
  }

  void associate(List<AttributeRegions> pairs, boolean remove) {
    for (AttributeRegions pair : pairs) {
      for (int attribute : pair.getAttributesList()) {
        Set<Integer> regions = state(attribute).regions;
        regions = regions.isEmpty() ? new TreeSet<>() : regions;
        if (remove) {
          pair.getRegionsList().forEach(regions::remove);
        } else {
          regions.addAll(pair.getRegionsList());
        }
        stateToChange(attribute).regions = regions;
      }
    }
  }

  /** Tells the FedExec of a step in the ownership of these attributes. */
  public Frame.Builder ownershipFrame(Ownership.Kind kind, BitSet attributes) {
    return Frame.newBuilder()
        .setOwnership(
            Ownership.newBuilder()
                .setKind(kind)
                .setInstance(handle)
                .addAllAttributes(Bits.list(attributes)));
  }

  Instance describe() {
    return Instance.newBuilder()
        .setHandle(handle)
        .setName(name)
        .setObjectClass(knownClass)
        .setRegisteredClass(registeredClass)
        .build();
  }

  SavedLrc.Object.Builder save() {
    SavedLrc.Object.Builder saved =
        SavedLrc.Object.newBuilder()
            .setInstance(describe())
            .addAllAttributes(Bits.list(owned))
            .setUpdated(updated)
            .setReflected(reflected);
    if (states != null) {
      states.forEach((attribute, state) -> saved.addStates(state.save().setAttribute(attribute)));
    }
    if (removal != null) {
      removal.save(saved);
    }
    return saved;
  }
}
