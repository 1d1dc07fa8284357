package org.tactusrti.lrc.object;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RTIinternalError;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.region.Regions;
import org.tactusrti.lrc.support.Catalog;
import org.tactusrti.lrc.support.Handles;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.handle.AttributeSet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.ValueRequest;

/** Requests for attribute values: this federate's own, and those that it is to answer. */
public final class ValueRequests {
  private final Catalog catalog;
  private final Regions regions;
  private final KnownInstances instances;
  private final Peer fedExec;

  public ValueRequests(Catalog catalog, Regions regions, KnownInstances instances, Peer fedExec) {
    this.catalog = catalog;
    this.regions = regions;
    this.instances = instances;
    this.fedExec = fedExec;
  }

  public void request(
      ObjectInstanceHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws ObjectInstanceNotKnown, AttributeNotDefined, RTIinternalError {
    KnownInstance instance = instances.get(handle);
    send(
        ValueRequest.newBuilder().setInstance(instance.id.value()),
        catalog.objectClass(instance.knownClass),
        attributes,
        tag);
  }

  public void request(
      ObjectClassHandle handle, AttributeHandleSet attributes, byte @Nullable [] tag)
      throws ObjectClassNotDefined, AttributeNotDefined, RTIinternalError {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    send(
        ValueRequest.newBuilder().setObjectClass(objectClass.handle()),
        objectClass,
        attributes,
        tag);
  }

  public void request(
      ObjectClassHandle handle, AttributeSetRegionSetPairList pairs, byte @Nullable [] tag)
      throws ObjectClassNotDefined,
          AttributeNotDefined,
          InvalidRegion,
          RegionNotCreatedByThisFederate,
          InvalidRegionContext,
          RTIinternalError {
    ObjectClass objectClass = catalog.objectClass(handle, ObjectClassNotDefined::new);
    fedExec.send(
        Frame.newBuilder()
            .setRequestValues(
                ValueRequest.newBuilder()
                    .setObjectClass(objectClass.handle())
                    .addAllPairs(regions.fittingPairs(objectClass, pairs))
                    .setTag(fedExec.tag(tag))));
  }

  private void send(
      ValueRequest.Builder request,
      ObjectClass of,
      AttributeHandleSet attributes,
      byte @Nullable [] tag)
      throws AttributeNotDefined, RTIinternalError {
    catalog.attributes(of, attributes).stream().forEach(request::addAttributes);
    fedExec.send(Frame.newBuilder().setRequestValues(request.setTag(fedExec.tag(tag))));
  }

  /** Asks for those attributes that the federate still owns when the request has its turn. */
  public @Nullable Callback take(ValueRequest request) {
    KnownInstance instance = instances.find(request.getInstance());
    if (instance == null) {
      return null;
    }
    AttributeSet attributes = Handles.among(request.getAttributesList(), instance.owned());
    return attributes.isEmpty()
        ? null
        : federate ->
            federate.provideAttributeValueUpdate(
                instance.id, attributes, request.getTag().toByteArray());
  }
}
