package org.tactusrti.lrccore.command;

import static java.util.Objects.requireNonNull;
import static org.tactusrti.lrccore.service.ServiceArguments.list;
import static org.tactusrti.lrccore.service.ServiceArguments.with;

import hla.rti1516e.LogicalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.declaration.Subscriptions;
import org.tactusrti.lrccore.service.AttributeRegionPair;
import org.tactusrti.lrccore.service.EncodedValueList;
import org.tactusrti.lrccore.service.Handle;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.lrccore.service.RateName;
import org.tactusrti.lrccore.service.RegionKey;
import org.tactusrti.lrccore.service.RetractionKey;
import org.tactusrti.lrccore.service.ServiceArguments;
import org.tactusrti.objectmodel.DimensionRange;
import org.tactusrti.objectmodel.mom.HandleKind;

/** Data distribution management, and the support services that deal in regions. */
@SuppressWarnings("ArrayRecordComponent") // Commands are never compared.
public final class RegionCommands {
  private RegionCommands() {}

  public record CreateRegion(int[] dimensions) implements Command<RegionKey> {
    @Override
    public HlaService service() {
      return HlaService.CREATE_REGION;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.all(HandleKind.DIMENSION, dimensions));
    }

    @Override
    public void run(Invocation<RegionKey> call) {
      call.returns(call.state().regions.create(dimensions));
    }
  }

  public record CommitRegions(List<RegionKey> regions) implements Command<Void> {
    @Override
    public HlaService service() {
      return HlaService.COMMIT_REGION_MODIFICATIONS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(regions);
    }

    @Override
    public void run(Invocation<Void> call) {
      MemoryReservation.commit(call.state(), regions);
      call.state().regions.commit(regions, call.state().subscriptions::uses);
    }
  }

  public record DeleteRegion(RegionKey region) implements Command<Void> {
    @Override
    public HlaService service() {
      return HlaService.DELETE_REGION;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(region);
    }

    @Override
    public void run(Invocation<Void> call) {
      call.state().regions.delete(region);
    }
  }

  /** Gives attributes of an object update regions, or takes those away. */
  public record Associate(long object, List<AttributeRegionPair> pairs, boolean associated)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return associated
          ? HlaService.ASSOCIATE_REGIONS_FOR_UPDATES
          : HlaService.UNASSOCIATE_REGIONS_FOR_UPDATES;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.object(object), pairs);
    }

    @Override
    public void run(Invocation<Void> call) {
      if (associated) {
        MemoryReservation.association(call.state(), pairs);
        call.state().registration.associate(object, pairs);
      } else {
        call.state().registration.unassociate(object, pairs);
      }
    }
  }

  /** Subscribes to attributes with regions, or unsubscribes. A null rate is the default one. */
  public record SubscribeAttributesWithin(
      int objectClass,
      List<AttributeRegionPair> pairs,
      Subscriptions.Mode mode,
      @Nullable RateName rate)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return mode.choose(
          HlaService.SUBSCRIBE_OBJECT_CLASS_ATTRIBUTES_WITH_REGIONS,
          HlaService.SUBSCRIBE_OBJECT_CLASS_ATTRIBUTES_PASSIVELY_WITH_REGIONS,
          HlaService.UNSUBSCRIBE_OBJECT_CLASS_ATTRIBUTES_WITH_REGIONS);
    }

    @Override
    public List<@Nullable Object> arguments() {
      return with(list(Handle.objectClass(objectClass), pairs), rate);
    }

    @Override
    public void run(Invocation<Void> call) {
      if (mode != Subscriptions.Mode.REMOVE) {
        MemoryReservation.subscription(call.state(), objectClass, pairs);
      }
      call.state().subscriptions.change(objectClass, pairs, mode, rate);
    }
  }

  /** Subscribes to an interaction class with regions, or unsubscribes. */
  public record SubscribeInteractionWithin(
      int interactionClass, List<RegionKey> regions, Subscriptions.Mode mode)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return mode.choose(
          HlaService.SUBSCRIBE_INTERACTION_CLASS_WITH_REGIONS,
          HlaService.SUBSCRIBE_INTERACTION_CLASS_PASSIVELY_WITH_REGIONS,
          HlaService.UNSUBSCRIBE_INTERACTION_CLASS_WITH_REGIONS);
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.interactionClass(interactionClass), regions);
    }

    @Override
    public void run(Invocation<Void> call) {
      if (mode != Subscriptions.Mode.REMOVE) {
        MemoryReservation.subscription(call.state(), regions);
      }
      call.state().subscriptions.changeInteraction(interactionClass, regions, mode);
    }
  }

  public record SendInteractionWithin(
      int interactionClass,
      EncodedValueList values,
      List<RegionKey> regions,
      byte @Nullable [] tag,
      boolean timestamped,
      @Nullable LogicalTime<?, ?> time)
      implements Command<RetractionKey> {
    @Override
    public HlaService service() {
      return HlaService.SEND_INTERACTION_WITH_REGIONS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return with(
          list(
              Handle.interactionClass(interactionClass),
              values.toMap(HandleKind.PARAMETER),
              regions,
              ServiceArguments.tag(tag)),
          time);
    }

    @Override
    public void run(Invocation<RetractionKey> call) {
      call.checkTimestamp(timestamped, time);
      call.returns(
          call.withRoom(false, interactionClass)
              .sending
              .interact(interactionClass, values, requireNonNull(regions), tag, time));
    }
  }

  public record RequestValuesWithin(
      int objectClass, List<AttributeRegionPair> pairs, byte @Nullable [] tag)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return HlaService.REQUEST_ATTRIBUTE_VALUE_UPDATE_WITH_REGIONS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(Handle.objectClass(objectClass), pairs, ServiceArguments.tag(tag));
    }

    @Override
    public void run(Invocation<Void> call) {
      MemoryReservation.valueRequest(call.state(), objectClass, tag);
      call.withCredit().valueRequests.request(objectClass, pairs, tag);
    }
  }

  public record DimensionsOfRegion(RegionKey region) implements Command<List<Handle>> {
    @Override
    public HlaService service() {
      return HlaService.GET_DIMENSION_HANDLE_SET;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(region);
    }

    @Override
    public void run(Invocation<List<Handle>> call) {
      call.returns(Handle.dimensions(call.state().regions.dimensions(region)));
    }
  }

  public record GetRange(RegionKey region, int dimension) implements Command<DimensionRange> {
    @Override
    public HlaService service() {
      return HlaService.GET_RANGE_BOUNDS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(region, Handle.dimension(dimension));
    }

    @Override
    public void run(Invocation<DimensionRange> call) {
      call.returns(call.state().regions.range(region, dimension));
    }
  }

  public record SetRange(RegionKey region, int dimension, @Nullable DimensionRange range)
      implements Command<Void> {
    @Override
    public HlaService service() {
      return HlaService.SET_RANGE_BOUNDS;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return list(region, Handle.dimension(dimension), range);
    }

    @Override
    public void run(Invocation<Void> call) {
      call.state().regions.setRange(region, dimension, range);
    }
  }
}
