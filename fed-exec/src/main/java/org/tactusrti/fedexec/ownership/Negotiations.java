package org.tactusrti.fedexec.ownership;

import static java.util.stream.Collectors.toUnmodifiableList;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.scope.ObjectInstance;

/**
 * The open negotiations, by object. One that has only unanswered offers is kept in a compact form:
 * a resignation, which cannot be refused, may leave every attribute of every object on offer.
 */
final class Negotiations {
  /** An entry here, and one {@link Offer} with its claim. */
  private static final int ENTRY_BYTES = 88;

  private static final int OFFER_BYTES = 72;
  private static final int MOST_SHARED_SETS = 256;

  /** These attributes are on offer, and these members have been told. The sets never change. */
  record Offer(Claim offer, BitSet attributes, BitSet approached) {}

  private record Open(Negotiation negotiation, long weight) {}

  private final Map<ObjectInstance, Open> open = new HashMap<>();
  private final Map<ObjectInstance, List<Offer>> dormant = new HashMap<>();

  /** Lets the offers of many objects share equal sets. */
  private final Map<BitSet, BitSet> sets = new HashMap<>();

  private final OwnershipNotice.Listener listener;
  private long weight;

  Negotiations(OwnershipNotice.Listener listener) {
    this.listener = listener;
  }

  /** An estimate of the memory that they take. */
  long weight() {
    return weight;
  }

  /** The object's negotiation, ready for a change; null if it has none. */
  @Nullable Negotiation find(ObjectInstance instance) {
    if (open.isEmpty() && dormant.isEmpty()) {
      return null;
    }
    return open.containsKey(instance) || dormant.containsKey(instance) ? of(instance) : null;
  }

  /** The same, started if need be. {@link #putAway} is to follow. */
  Negotiation of(ObjectInstance instance) {
    Open known = open.get(instance);
    if (known != null) {
      return known.negotiation();
    }
    Negotiation negotiation = new Negotiation(instance, listener);
    List<Offer> offers = dormant.remove(instance);
    if (offers != null) {
      weight -= weigh(offers);
      offers.forEach(negotiation::resume);
    }
    open.put(instance, new Open(negotiation, 0));
    return negotiation;
  }

  /** Drops an object's negotiation if it is over, and else keeps it as compactly as it allows. */
  void putAway(ObjectInstance instance) {
    Open known = open.remove(instance);
    if (known == null) {
      return;
    }
    weight -= known.weight();
    Negotiation negotiation = known.negotiation();
    if (instance.views().isEmpty() || negotiation.isOver()) {
      return;
    }
    List<Offer> offers = negotiation.unansweredOffers();
    if (offers == null) {
      Open kept = new Open(negotiation, ENTRY_BYTES + negotiation.weight());
      open.put(instance, kept);
      weight += kept.weight();
    } else {
      dormant.put(instance, offers.stream().map(this::share).collect(toUnmodifiableList()));
      weight += weigh(offers);
    }
  }

  private Offer share(Offer offer) {
    if (sets.size() > MOST_SHARED_SETS) {
      sets.clear();
    }
    return new Offer(
        offer.offer(),
        sets.computeIfAbsent(offer.attributes(), first -> first),
        sets.computeIfAbsent(offer.approached(), first -> first));
  }

  private static long weigh(List<Offer> offers) {
    return ENTRY_BYTES
        + offers.stream().mapToLong(offer -> OFFER_BYTES + offer.offer().tag().size()).sum();
  }
}
