package org.tactusrti.routing.scope;

import java.util.ArrayList;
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
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.declaration.FederationModel;
import org.tactusrti.routing.region.Extent;

/** Tells an owner which of its attributes somebody actively subscribes to, and at what rate. */
final class Relevance {
  private final FederationModel fdd;
  private final ScopeListener listener;

  Relevance(FederationModel fdd, ScopeListener listener) {
    this.listener = listener;
    this.fdd = fdd;
  }

  void advise(ObjectInstance instance, FederateObjectView owner) {
    if (owner.owned.isEmpty() || !owner.declarations.isOn(Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
      owner.advised = null;
      return;
    }
    if (owner.advised == null) {
      owner.advised = new HashMap<>();
    }
    Map<Optional<String>, List<Integer>> byRate = new LinkedHashMap<>();
    for (int attribute : Bits.list(owner.owned)) {
      String rate = rate(instance, attribute);
      String before =
          rate == null ? owner.advised.remove(attribute) : owner.advised.put(attribute, rate);
      if (!Objects.equals(rate, before)) {
        byRate
            .computeIfAbsent(Optional.ofNullable(rate), first -> new ArrayList<>())
            .add(attribute);
      }
    }
    byRate.forEach(
        (rate, attributes) ->
            listener.adviseUpdates(owner.federate, instance.handle, attributes, rate.orElse(null)));
  }

  /** The name of the highest active rate: empty for the default, and null if there is none. */
  @Nullable String rate(ObjectInstance instance, int handle) {
    FederateObjectView owner = instance.activeOwner(handle);
    if (owner == null) {
      return null;
    }
    Attribute attribute = fdd.attribute(handle);
    List<Extent> sent = fdd.realize(owner.regions(handle), attribute);
    Set<String> rates = new TreeSet<>();
    for (FederateObjectView view : instance.views) {
      if (view.inScope.get(handle)
          && view.declarations.anyReached(
              view.knownClass,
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
