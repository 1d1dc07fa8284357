package org.tactusrti.fedexec.object;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.tactusrti.fedexec.declaration.Interests;
import org.tactusrti.fedexec.federation.Fdd;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.routing.Bits;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.region.Region;
import org.tactusrti.wire.proto.AttributeRegions;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.ValueRequest;

/** Passes requests for attribute values on to the owners. */
public final class ValueRequests {
  private final Fdd fdd;
  private final Instances instances;
  private final Scope scope;
  private final DefaultRegionObjects defaultRegionObjects;

  public ValueRequests(Fdd fdd, Instances instances, Scope scope) {
    this.scope = scope;
    this.defaultRegionObjects = new DefaultRegionObjects(fdd, instances, scope);
    this.fdd = fdd;
    this.instances = instances;
  }

  public void request(Interests requester, ValueRequest request) {
    BitSet attributes = Bits.of(request.getAttributesList());
    List<ObjectInstance> asked =
        request.hasObjectClass()
            ? candidates(requester, request)
            : Stream.ofNullable(instances.find(request.getInstance())).toList();
    for (ObjectInstance instance : asked) {
      for (Stake owner : instance.stakes) {
        if (!owner.interests.equals(requester)) {
          solicit(
              owner,
              request.getPairsCount() == 0 ? attributes : overlapping(owner, requester, request),
              request.getTag());
        }
      }
    }
  }

  /** The objects of the class, less those that the request's regions are far from. */
  private List<ObjectInstance> candidates(Interests requester, ValueRequest request) {
    int objectClass = request.getObjectClass();
    if (request.getPairsCount() == 0) {
      return instances.of(objectClass);
    }
    Set<ObjectInstance> found = new TreeSet<>(Comparator.comparingLong(ObjectInstance::handle));
    List<Extent> extents = new ArrayList<>();
    for (AttributeRegions pair : request.getPairsList()) {
      pair.getRegionsList().forEach(id -> extents.add(requester.regions().get(id).extent()));
      for (int attribute : pair.getAttributesList()) {
        Set<ObjectInstance> everywhere = defaultRegionObjects.find(objectClass, attribute);
        if (everywhere == null) {
          return instances.of(objectClass);
        }
        found.addAll(everywhere);
      }
    }
    found.addAll(scope.updatedNear(extents));
    return found.stream()
        .filter(instance -> fdd.objectClass(instance.registeredClass).isA(objectClass))
        .toList();
  }

  private BitSet overlapping(Stake owner, Interests requester, ValueRequest request) {
    BitSet attributes = new BitSet();
    for (AttributeRegions pair : request.getPairsList()) {
      List<Region> regions = pair.getRegionsList().stream().map(requester.regions()::get).toList();
      for (int handle : pair.getAttributesList()) {
        Attribute attribute = fdd.attribute(handle);
        List<Extent> sent = fdd.realize(owner.regions(handle), attribute);
        if (fdd.realize(regions, attribute).stream()
            .anyMatch(
                asked ->
                    sent.isEmpty() ? !asked.isEmpty() : sent.stream().anyMatch(asked::overlaps))) {
          attributes.set(handle);
        }
      }
    }
    return attributes;
  }

  /** Asks in the RTI's own name. */
  static void solicit(ObjectInstance instance, BitSet attributes) {
    instance.stakes.forEach(owner -> solicit(owner, attributes, ByteString.EMPTY));
  }

  private static void solicit(Stake owner, BitSet attributes, ByteString tag) {
    if (attributes.intersects(owner.owned)) {
      owner
          .member()
          .send(
              Frame.newBuilder()
                  .setProvideValues(
                      ValueRequest.newBuilder()
                          .setInstance(owner.instance.handle)
                          .addAllAttributes(Bits.list(Bits.both(attributes, owner.owned)))
                          .setTag(tag)));
    }
  }
}
