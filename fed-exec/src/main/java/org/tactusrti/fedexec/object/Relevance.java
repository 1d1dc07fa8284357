package org.tactusrti.fedexec.object;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.wire.proto.Advisory;
import org.tactusrti.wire.proto.Frame;

/** Tells an owner which of its attributes somebody actively subscribes to, and at what rate. */
final class Relevance {
  private final Fdd fdd;

  Relevance(Fdd fdd) {
    this.fdd = fdd;
  }

  void advise(ObjectInstance instance, Stake owner) {
    if (owner.owned.isEmpty() || !owner.interests.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
      owner.advised = null;
      return;
    }
    if (owner.advised == null) {
      owner.advised = new HashMap<>();
    }
    Map<Optional<String>, Advisory.Builder> byRate = new LinkedHashMap<>();
    for (int attribute : Bits.list(owner.owned)) {
      String rate = rate(instance, attribute);
      String before =
          rate == null ? owner.advised.remove(attribute) : owner.advised.put(attribute, rate);
      if (!Objects.equals(rate, before)) {
        byRate
            .computeIfAbsent(
                Optional.ofNullable(rate),
                key -> Advisory.newBuilder().setOn(key.isPresent()).setRate(key.orElse("")))
            .addAttributes(attribute);
      }
    }
    byRate
        .values()
        .forEach(
            advisory ->
                owner
                    .member()
                    .send(
                        Frame.newBuilder()
                            .setAdvisory(
                                advisory
                                    .setKind(Advisory.Kind.UPDATES)
                                    .setInstance(instance.handle))));
  }

  /** The name of the highest active rate: empty for the default, and null if there is none. */
  @Nullable String rate(ObjectInstance instance, int handle) {
    Stake owner = instance.activeOwner(handle);
    if (owner == null) {
      return null;
    }
    Attribute attribute = fdd.attribute(handle);
    List<Extent> sent = fdd.realize(owner.regions(handle), attribute);
    Set<String> rates = new TreeSet<>();
    for (Stake stake : instance.stakes) {
      if (stake.inScope.get(handle)
          && stake.interests.anyReached(
              stake.knownClass,
              attribute,
              sent,
              terms -> !terms.passive() && rates.add(terms.rate()) && terms.rate().isEmpty())) {
        return "";
      }
    }
    return rates.stream()
        .max(Comparator.comparingDouble(rate -> fdd.model().updateRate(rate).orElse(0)))
        .orElse(null);
  }
}
