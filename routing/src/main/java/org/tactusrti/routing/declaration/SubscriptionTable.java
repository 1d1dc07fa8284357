package org.tactusrti.routing.declaration;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.region.RegionUse;

/**
 * What one federate's subscriptions add up to, for object classes or for interaction classes. Its
 * LRC and the FedExec each keep one. The sets of attributes that it gives out never change.
 */
public final class SubscriptionTable {
  public static final int DEFAULT_REGION = 0;

  /** The attribute under which an interaction class is entered. */
  public static final int WHOLE_CLASS = 0;

  private static final BitSet NONE = new BitSet();

  /** What an attribute takes in memory, what each of its regions adds, and a region in use. */
  private static final int ENTRY_BYTES = 400;

  private static final int PAIR_BYTES = 72;
  private static final int USE_BYTES = 64;

  /**
   * How an attribute is subscribed with one region.
   *
   * @param rate the name of an update rate; empty for the default
   */
  public record Terms(boolean passive, String rate) {
    // A record's generated methods take a new JVM tens of milliseconds to link.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Terms that && passive == that.passive && rate.equals(that.rate);
    }

    @Override
    public int hashCode() {
      return 2 * rate.hashCode() + (passive ? 1 : 0);
    }
  }

  /** One attribute of one class: its regions, and how many have each terms. */
  private static final class Entry {
    final Map<Integer, Terms> byRegion = new LinkedHashMap<>();
    final Map<Terms, Integer> tally = new LinkedHashMap<>();
  }

  private final Map<Integer, Map<Integer, Entry>> classes = new TreeMap<>();
  private final Map<Integer, BitSet> subscribed = new HashMap<>();
  private final Map<Integer, Integer> regionUses = new HashMap<>();
  private long entryCount;
  private long pairCount;

  /**
   * Applies a change.
   *
   * @return whether it can matter outside the regions that it names
   */
  public boolean apply(SubscriptionChange change) {
    Map<Integer, Entry> entries = classes.getOrDefault(change.classHandle(), new TreeMap<>());
    classes.put(change.classHandle(), entries);
    Terms terms = change.remove() ? null : new Terms(change.passive(), change.rate());
    boolean broad = false;
    entryCount -= entries.size();
    for (RegionUse use : change.uses()) {
      for (int attribute : change.ofObjects() ? use.attributes() : List.of(WHOLE_CLASS)) {
        Entry entry = entries.getOrDefault(attribute, new Entry());
        Set<Terms> before = Set.copyOf(entry.tally.keySet());
        Terms everywhere = entry.byRegion.get(DEFAULT_REGION);
        for (int region : use.regions()) {
          set(entry, region, terms);
        }
        broad |=
            !Objects.equals(everywhere, entry.byRegion.get(DEFAULT_REGION))
                || !before.equals(entry.tally.keySet());
        if (entry.byRegion.isEmpty()) {
          entries.remove(attribute);
        } else {
          entries.put(attribute, entry);
        }
      }
    }

    entryCount += entries.size();
    subscribed.put(change.classHandle(), Bits.of(entries.keySet()));
    return broad;
  }

  private void set(Entry entry, int region, @Nullable Terms terms) {
    Terms old = terms == null ? entry.byRegion.remove(region) : entry.byRegion.put(region, terms);
    if (old != null) {
      count(entry.tally, old, -1);
      count(regionUses, region, -1);
      pairCount--;
    }
    if (terms != null) {
      count(entry.tally, terms, 1);
      count(regionUses, region, 1);
      pairCount++;
    }
  }

  private static <K> void count(Map<K, Integer> counts, K key, int more) {
    int count = counts.getOrDefault(key, 0) + more;
    if (count == 0) {
      counts.remove(key);
    } else {
      counts.put(key, count);
    }
  }

  /** An estimate of the memory that it takes. */
  public long weight() {
    return ENTRY_BYTES * entryCount + PAIR_BYTES * pairCount + (long) USE_BYTES * regionUses.size();
  }

  /** The attributes that are subscribed at this very class, with any region. */
  public BitSet attributes(int ofClass) {
    return subscribed.getOrDefault(ofClass, NONE);
  }

  /** The regions with which an attribute is subscribed. */
  public Map<Integer, Terms> regions(int ofClass, int attribute) {
    Entry entry = entry(ofClass, attribute);
    return entry == null ? Map.of() : entry.byRegion;
  }

  /** The different terms on which an attribute is subscribed. */
  public Set<Terms> terms(int ofClass, int attribute) {
    Entry entry = entry(ofClass, attribute);
    return entry == null ? Set.of() : entry.tally.keySet();
  }

  public boolean isActive(int ofClass, int attribute) {
    for (Terms terms : terms(ofClass, attribute)) {
      if (!terms.passive()) {
        return true;
      }
    }
    return false;
  }

  public boolean uses(int region) {
    return regionUses.containsKey(region);
  }

  /** The subscribed classes, ascending. */
  public List<Integer> classes() {
    return classes.keySet().stream().filter(ofClass -> !attributes(ofClass).isEmpty()).toList();
  }

  private @Nullable Entry entry(int ofClass, int attribute) {
    Map<Integer, Entry> entries = classes.get(ofClass);
    return entries == null ? null : entries.get(attribute);
  }

  /** Changes that add up to this table. */
  public List<SubscriptionChange> describe(boolean ofObjects) {
    List<SubscriptionChange> changes = new ArrayList<>();
    classes.forEach(
        (ofClass, entries) ->
            entries.forEach(
                (attribute, entry) -> {
                  for (Terms terms : entry.tally.keySet()) {
                    RegionUse use =
                        new RegionUse(
                            ofObjects ? List.of(attribute) : List.of(),
                            entry.byRegion.keySet().stream()
                                .filter(region -> terms.equals(entry.byRegion.get(region)))
                                .toList());
                    changes.add(
                        new SubscriptionChange(
                            ofObjects,
                            ofClass,
                            List.of(use),
                            false,
                            terms.passive(),
                            terms.rate()));
                  }
                }));
    return changes;
  }
}
