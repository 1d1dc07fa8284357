package org.tactusrti.lrccore.object;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.callback.Notice;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.event.ObjectEvent;
import org.tactusrti.lrccore.region.RegionServices;
import org.tactusrti.lrccore.service.AttributeRegionPair;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.lrccore.support.Catalog;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.routing.Bits;

/** Requests for attribute values: this federate's own, and those that it is to answer. */
public final class AttributeValueRequests {
  private final Catalog catalog;
  private final RegionServices regions;
  private final KnownInstances instances;
  private final FedExecChannel fedExec;

  public AttributeValueRequests(
      Catalog catalog, RegionServices regions, KnownInstances instances, FedExecChannel fedExec) {
    this.catalog = catalog;
    this.regions = regions;
    this.instances = instances;
    this.fedExec = fedExec;
  }

  public void requestOfObject(long handle, int[] attributes, byte @Nullable [] tag) {
    KnownInstance instance = instances.get(handle);
    fedExec.requests.valuesOfObject(
        instance.handle, instances.attributes(instance, attributes), tag);
  }

  public void request(int handle, int[] attributes, byte @Nullable [] tag) {
    ObjectClass objectClass = catalog.objectClass(handle, ServiceError.OBJECT_CLASS_NOT_DEFINED);
    fedExec.requests.valuesOfClass(
        objectClass.handle(), catalog.attributes(objectClass, attributes), tag);
  }

  public void request(int handle, List<AttributeRegionPair> pairs, byte @Nullable [] tag) {
    ObjectClass objectClass = catalog.objectClass(handle, ServiceError.OBJECT_CLASS_NOT_DEFINED);
    fedExec.requests.valuesInRegions(
        objectClass.handle(), regions.fittingPairs(objectClass, pairs), tag);
  }

  /** Asks for those attributes that the federate still owns when the request has its turn. */
  public @Nullable LrcEvent take(Notice.ValuesWanted request) {
    KnownInstance instance = instances.find(request.object());
    if (instance == null) {
      return null;
    }
    BitSet attributes = Bits.both(Bits.of(request.attributes()), instance.owned());
    return attributes.isEmpty()
        ? null
        : new ObjectEvent.AboutAttributes(
            HlaService.PROVIDE_ATTRIBUTE_VALUE_UPDATE, instance.handle, attributes, request.tag());
  }
}
