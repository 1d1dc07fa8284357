package org.tactusrti.objectmodel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.text.FomException;

/**
 * A MIM and a sequence of FOM modules, merged, with a handle for every name. Immutable.
 *
 * <p>Each kind of handle counts from 1 without gaps. Handles depend only on the MIM and the
 * sequence, however that is cut into calls of {@link #merge}, so processes that replay one sequence
 * agree on them. A look-up returns null for what is absent.
 */
public final class ObjectModel {
  private final MergedModel merged;
  private final List<Dimension> dimensions = new ArrayList<>();
  private final Map<String, Dimension> dimensionsByName = new HashMap<>();
  private final ClassIndex<ObjectClass> objectClasses = new ClassIndex<>(ClassKind.OBJECTS);
  private final ClassIndex<InteractionClass> interactionClasses =
      new ClassIndex<>(ClassKind.INTERACTIONS);
  private final Members.Table<Attribute> attributes;
  private final Members.Table<Parameter> parameters;
  private final Attribute privilegeToDelete;

  private ObjectModel(MergedModel merged) throws FomException {
    String excess = merged.excessOfAvailableMembers();
    if (excess != null) {
      FomModule last = merged.modules().get(merged.modules().size() - 1);
      throw FomException.inconsistent("with " + last.location() + " there are " + excess);
    }
    this.merged = merged;
    attributes = new Members.Table<>(merged.objects.members().size());
    parameters = new Members.Table<>(merged.interactions.members().size());
    for (String name : merged.dimensions.names()) {
      DimensionRange range = merged.defaultRange(name).bounds();
      Dimension dimension =
          new Dimension(dimensions.size() + 1, name, merged.upperBound(name), range);
      dimensions.add(dimension);
      dimensionsByName.put(name, dimension);
    }
    addObjectClasses();
    addInteractionClasses();
    Attribute privilege = objectClasses.all().get(0).attribute(ClassKind.PRIVILEGE);
    if (privilege == null) {
      throw FomException.inconsistent(
          "%s is not a MIM: it does not define HLAobjectRoot.%s; give it as a FOM module"
              .formatted(merged.mim().location(), ClassKind.PRIVILEGE));
    }
    privilegeToDelete = privilege;
  }

  /** The model that holds only a MIM, usually {@link FomModule#standardMim()}. */
  public static ObjectModel of(FomModule mim) throws FomException {
    return new ObjectModel(new MergedModel(mim));
  }

  /** A model with these modules as well, in which no handle of this one has changed. */
  public ObjectModel merge(List<FomModule> modules) throws FomException {
    MergedModel next = new MergedModel(merged);
    for (FomModule module : modules) {
      next.add(module);
    }
    return new ObjectModel(next);
  }

  /**
   * Whether merging the module would succeed and add nothing, not even a datatype. Leaving such a
   * module out of a sequence changes no handle, though it may change the warnings.
   */
  public boolean covers(FomModule module) {
    try {
      return !new MergedModel(merged).take(module);
    } catch (FomException conflict) {
      return false;
    }
  }

  /**
   * Faults that do not stop a federation, worked out on each call. Those that show only in a file's
   * text are known only for modules that were parsed, not decoded.
   */
  public List<String> warnings() {
    return merged.warnings();
  }

  /**
   * Those warnings that say where this model is not what the modules say, so that a federate which
   * was built on them may misread the others. This model must cover the modules.
   */
  public List<String> departuresFrom(List<FomModule> modules) {
    Warnings warnings = new Warnings();
    modules.forEach(module -> merged.addDepartures(module, warnings));
    return warnings.list();
  }

  /** {@link #departuresFrom} the modules that this model was merged from. */
  public List<String> departures() {
    return departuresFrom(merged.modules());
  }

  /**
   * By qualified name, with the root, without it or with HLA 1.3's {@code ObjectRoot}; or by a leaf
   * name that only one class has.
   */
  public @Nullable ObjectClass objectClass(String name) {
    return objectClasses.get(name);
  }

  public @Nullable ObjectClass objectClass(int handle) {
    return objectClasses.get(handle);
  }

  /** By the same spellings as {@link #objectClass(String)}. */
  public @Nullable InteractionClass interactionClass(String name) {
    return interactionClasses.get(name);
  }

  public @Nullable InteractionClass interactionClass(int handle) {
    return interactionClasses.get(handle);
  }

  public @Nullable Attribute attribute(int handle) {
    return attributes.get(handle);
  }

  public @Nullable Parameter parameter(int handle) {
    return parameters.get(handle);
  }

  public @Nullable Dimension dimension(String name) {
    return dimensionsByName.get(name);
  }

  public @Nullable Dimension dimension(int handle) {
    return handle > 0 && handle <= dimensions.size() ? dimensions.get(handle - 1) : null;
  }

  /** In hertz. {@code HLAdefault} is always there, as 0: no reduction. */
  public OptionalDouble updateRate(String name) {
    double rate = merged.updateRates.valueOr(name, Double.NaN);
    return Double.isNaN(rate) ? OptionalDouble.empty() : OptionalDouble.of(rate);
  }

  /** Whether a transportation type is reliable; null if no module names it. */
  public @Nullable Boolean isReliable(String transportation) {
    return merged.transportations.names().contains(transportation)
        ? merged.isReliable(transportation)
        : null;
  }

  public boolean isEnabled(Switch option) {
    return merged.isEnabled(option);
  }

  /** {@code CANCEL_THEN_DELETE_THEN_DIVEST} where no module sets it. */
  public ResignDirective automaticResignAction() {
    return merged.automaticResignAction();
  }

  public Attribute privilegeToDelete() {
    return privilegeToDelete;
  }

  /** In the order of their handles, the root first. */
  public List<ObjectClass> objectClasses() {
    return objectClasses.all();
  }

  /** In the order of their handles, the root first. */
  public List<InteractionClass> interactionClasses() {
    return interactionClasses.all();
  }

  /**
   * The MIM and every module as one IEEE 1516-2010 XML document, without prose, written on each
   * call. Read as a MIM, or as a module on the same MIM, it gives this model again, though perhaps
   * with other handles.
   */
  public String toXml() {
    return OmtWriter.write("FDD", MergedTables.tables(merged), merged.annotations.list());
  }

  public Counts counts() {
    return new Counts(
        classCount(merged.objects),
        memberCount(merged.objects),
        classCount(merged.interactions),
        memberCount(merged.interactions));
  }

  private static int classCount(MergedClasses tree) {
    return (int)
        tree.entries().stream()
            .filter(entry -> !tree.hierarchy.belongsToMim(entry.definition().name()))
            .count();
  }

  private static int memberCount(MergedClasses tree) {
    return (int)
        tree.members().stream()
            .filter(entry -> !tree.hierarchy.belongsToMim(entry.className()))
            .count();
  }

  private void addObjectClasses() {
    for (MergedMembers.Entry entry : merged.objects.members()) {
      String name = entry.member().name();
      DeliverySettings delivery = entry.member().delivery();
      attributes.add(
          merged.objects.handle(entry.className()),
          name,
          new Attribute(
              entry.handle(),
              name,
              delivery.order(),
              merged.isReliable(delivery.transportation()),
              dimensionHandles(delivery)));
    }
    for (MergedClasses.Entry entry : merged.objects.entries()) {
      ClassDefinition definition = entry.definition();
      objectClasses.add(
          definition, new ObjectClass(entry, objectClasses.parentOf(definition), attributes));
    }
  }

  private void addInteractionClasses() {
    for (MergedMembers.Entry entry : merged.interactions.members()) {
      String name = entry.member().name();
      parameters.add(
          merged.interactions.handle(entry.className()), name, new Parameter(entry.handle(), name));
    }
    for (MergedClasses.Entry entry : merged.interactions.entries()) {
      ClassDefinition definition = entry.definition();
      interactionClasses.add(
          definition,
          new InteractionClass(
              entry,
              interactionClasses.parentOf(definition),
              parameters,
              merged.isReliable(definition.delivery().transportation()),
              dimensionHandles(definition.delivery())));
    }
  }

  private List<Integer> dimensionHandles(DeliverySettings delivery) {
    List<Integer> handles = new ArrayList<>();
    for (String name : delivery.dimensions()) {
      handles.add(requireNonNull(dimensionsByName.get(name)).handle());
    }
    Collections.sort(handles);
    return handles;
  }
}
