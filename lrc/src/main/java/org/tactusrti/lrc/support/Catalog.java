package org.tactusrti.lrc.support;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.protobuf.ByteString;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.RTIexception;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.Dimension;
import org.tactusrti.objectmodel.EncodedModel;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.Parameter;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.DimensionId;
import org.tactusrti.objectmodel.handle.InteractionClassId;
import org.tactusrti.objectmodel.handle.ObjectClassId;
import org.tactusrti.objectmodel.handle.ParameterId;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Joined;

/**
 * The federation's object model, and the checks that turn a federate's handles into its elements.
 * The standard has a different exception for a bad handle in different services, so callers name
 * theirs.
 */
public final class Catalog {
  private static final String MOM = "HLAmanager.HLAfederate.";

  private final int serviceReports;
  private final int management;
  private ObjectModel model;

  public Catalog(Joined joined) {
    try {
      model =
          new EncodedModel(joined.getMim().asReadOnlyByteBuffer(), buffers(joined.getModulesList()))
              .load();
    } catch (FomException e) {
      throw diverged(e);
    }

    InteractionClass reports = model.interactionClass(MOM + "HLAreport.HLAreportServiceInvocation");
    serviceReports = reports == null ? 0 : reports.handle();
    InteractionClass manager = model.interactionClass("HLAmanager");
    management = manager == null ? 0 : manager.handle();
  }

  /** Repeats a merge that the FedExec has made, which gives the same handles. */
  public void add(List<ByteString> encoded) {
    try {
      model = encoded.isEmpty() ? model : model.merge(EncodedModel.decode(buffers(encoded)));
    } catch (FomException e) {
      throw diverged(e);
    }
  }

  private static List<ByteBuffer> buffers(List<ByteString> modules) {
    return modules.stream().map(ByteString::asReadOnlyByteBuffer).toList();
  }

  private static IllegalStateException diverged(FomException cause) {
    return new IllegalStateException("the FedExec sent an object model that does not load", cause);
  }

  public ObjectModel model() {
    return model;
  }

  /** The handle of {@code HLAreportServiceInvocation}; 0 if a user's own MIM lacks it. */
  public int serviceReports() {
    return serviceReports;
  }

  /** Whether a handle is that of an interaction of the management object model. */
  public boolean isManagement(@Nullable InteractionClassHandle handle) {
    InteractionClass given = find(handle);
    return given != null && management != 0 && given.isA(management);
  }

  /** Whether a handle is that of this subclass of {@code HLAservice}, or of one below it. */
  public boolean isService(@Nullable InteractionClassHandle handle, String name) {
    InteractionClass service = model.interactionClass(MOM + "HLAservice." + name);
    InteractionClass given = find(handle);
    return service != null && given != null && given.isA(service.handle());
  }

  /** In hertz; 0 for the default rate. */
  public double updateRate(@Nullable String name) throws InvalidUpdateRateDesignator {
    OptionalDouble rate = name == null ? OptionalDouble.empty() : model.updateRate(name);
    return rate.orElseThrow(
        () ->
            new InvalidUpdateRateDesignator(
                "the object model has no update rate named " + Text.quote(name)));
  }

  public Attribute attribute(int handle) {
    return requireNonNull(model.attribute(handle));
  }

  public String attributeNames(BitSet handles) {
    return handles.stream().mapToObj(handle -> attribute(handle).name()).collect(joining(", "));
  }

  public Dimension dimension(int handle) {
    return requireNonNull(model.dimension(handle));
  }

  public ObjectClass objectClass(int handle) {
    return requireNonNull(model.objectClass(handle));
  }

  public InteractionClass interactionClass(int handle) {
    return requireNonNull(model.interactionClass(handle));
  }

  public <E extends RTIexception> ObjectClass objectClass(
      @Nullable ObjectClassHandle handle, Function<String, E> refusal) throws E {
    return found(
        handle instanceof ObjectClassId id ? model.objectClass(id.value()) : null,
        handle,
        "an object class",
        refusal);
  }

  public <E extends RTIexception> InteractionClass interactionClass(
      @Nullable InteractionClassHandle handle, Function<String, E> refusal) throws E {
    return found(find(handle), handle, "an interaction class", refusal);
  }

  public Dimension dimension(@Nullable DimensionHandle handle) throws InvalidDimensionHandle {
    return found(
        handle instanceof DimensionId id ? model.dimension(id.value()) : null,
        handle,
        "a dimension",
        InvalidDimensionHandle::new);
  }

  /** An attribute of any class. */
  public <E extends RTIexception> Attribute attribute(
      @Nullable AttributeHandle handle, Function<String, E> refusal) throws E {
    return found(
        handle instanceof AttributeId id ? model.attribute(id.value()) : null,
        handle,
        "an attribute",
        refusal);
  }

  public Attribute attribute(ObjectClass of, @Nullable AttributeHandle handle)
      throws AttributeNotDefined {
    Attribute attribute = attribute(handle, AttributeNotDefined::new);
    if (of.attribute(attribute.handle()) == null) {
      throw new AttributeNotDefined(
          foreign(attribute.name(), attribute.handle(), "an attribute", of.name()));
    }
    return attribute;
  }

  public BitSet attributes(ObjectClass of, Set<AttributeHandle> handles)
      throws AttributeNotDefined {
    BitSet attributes = new BitSet();
    for (AttributeHandle handle : handles) {
      attributes.set(attribute(of, handle).handle());
    }
    return attributes;
  }

  /** A parameter of any class. */
  public <E extends RTIexception> Parameter parameter(
      @Nullable ParameterHandle handle, Function<String, E> refusal) throws E {
    return found(
        handle instanceof ParameterId id ? model.parameter(id.value()) : null,
        handle,
        "a parameter",
        refusal);
  }

  public Parameter parameter(InteractionClass of, @Nullable ParameterHandle handle)
      throws InteractionParameterNotDefined {
    Parameter parameter = parameter(handle, InteractionParameterNotDefined::new);
    if (of.parameter(parameter.handle()) == null) {
      throw new InteractionParameterNotDefined(
          foreign(parameter.name(), parameter.handle(), "a parameter", of.name()));
    }
    return parameter;
  }

  private @Nullable InteractionClass find(@Nullable InteractionClassHandle handle) {
    return handle instanceof InteractionClassId id ? model.interactionClass(id.value()) : null;
  }

  private static String foreign(String member, int handle, String kind, String className) {
    return member + " (handle " + handle + ") is not " + kind + " of " + className;
  }

  private static <V, E extends RTIexception> V found(
      @Nullable V element, @Nullable Object handle, String kind, Function<String, E> refusal)
      throws E {
    if (element == null) {
      throw refusal.apply(handle + " is not the handle of " + kind + " in this federation");
    }
    return element;
  }
}
