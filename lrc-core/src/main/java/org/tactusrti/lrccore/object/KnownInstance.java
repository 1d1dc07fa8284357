package org.tactusrti.lrccore.object;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.IntrusiveList;
import org.tactusrti.routing.region.RegionUse;
import org.tactusrti.wire.DataMessage;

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
  public @Nullable ReceivedDeletes removal;

  /** Whether a call is asking the FedExec to hand some of its attributes over. */
  public boolean handingOver;

  /** Whether this federate has ever updated it, and ever reflected it. */
  public boolean updated;

  public boolean reflected;

  private @Nullable Map<Integer, AttributeState> states;

  public KnownInstance(Notice.Discovery object, BitSet owned) {
    this.handle = object.subject();
    this.name = object.name();
    this.knownClass = object.knownClass();
    this.registeredClass = object.registeredClass();
    this.owned = owned;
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

  public ReceivedDeletes removal() {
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

  /** By attribute, what this federate has set, asked for or been told. Only to be read. */
  public Map<Integer, AttributeState> states() {
    return states == null ? Map.of() : states;
  }

  /** Only to be read. */
  AttributeState state(int attribute) {
    return states == null ? UNTOUCHED : states.getOrDefault(attribute, UNTOUCHED);
  }

  public AttributeState stateToChange(int attribute) {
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

  void associate(List<RegionUse> pairs, boolean remove) {
    for (RegionUse pair : pairs) {
      for (int attribute : pair.attributes()) {
        Set<Integer> regions = state(attribute).regions;
        regions = regions.isEmpty() ? new TreeSet<>() : regions;
        if (remove) {
          pair.regions().forEach(regions::remove);
        } else {
          regions.addAll(pair.regions());
        }
        stateToChange(attribute).regions = regions;
      }
    }
  }
}
