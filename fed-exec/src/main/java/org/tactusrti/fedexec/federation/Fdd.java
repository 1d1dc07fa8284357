package org.tactusrti.fedexec.federation;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.Attribute;
import org.tactusrti.objectmodel.EncodedModel;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.InteractionClass;
import org.tactusrti.objectmodel.ObjectClass;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.routing.region.Extent;
import org.tactusrti.routing.region.Region;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Join;
import org.tactusrti.wire.proto.Joined;
import org.tactusrti.wire.proto.Refusal;
import org.tactusrti.wire.proto.Source;

/** The federation's object model, and the modules from which every LRC builds the same one. */
public final class Fdd {
  /** The interaction classes that the RTI acts on. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(HLAinteractionRoot\\.HLAmanager\\.HLAfederat(?:e|ion)\\.HLA(?:adjust|request|service)\\.HLA\\w+)(\\..*)?");

  /** How many warnings on one federate's modules the log takes. */
  private static final int MOST_WARNINGS = 50;

  private final ByteString mim;
  private final List<ByteString> modules = new ArrayList<>();
  private final Source mimSource;
  private final List<Source> sources = new ArrayList<>();
  private final boolean delaysSubscriptionEvaluation;
  private final Consumer<String> log;
  private ObjectModel model;

  /** By the handle of a class that is a command or lies below one, the handle of that command. */
  private int[] commands = new int[0];

  public Fdd(Create create, Consumer<String> log) throws Refused {
    this.log = log;
    this.mim = create.getMim();
    this.mimSource =
        mim.isEmpty()
            ? Source.newBuilder().setDesignator(FomModule.standardMim().designator()).build()
            : create.getMimSource();
    List<ByteString> modules = create.getModulesList();
    try {
      this.model = new EncodedModel(mim.asReadOnlyByteBuffer(), buffers(modules)).load();
    } catch (FomException e) {
      throw refusal(e);
    }
    this.modules.addAll(modules);
    Set<ByteString> texts = new HashSet<>();
    create.getSourcesList().stream()
        .filter(source -> texts.add(source.getText()))
        .forEach(sources::add);
    delaysSubscriptionEvaluation = model.isEnabled(Switch.DELAY_SUBSCRIPTION_EVALUATION);
    findCommands();
    logDepartures("the creator", model.departures());
  }

  private static List<ByteBuffer> buffers(List<ByteString> modules) {
    return modules.stream().map(ByteString::asReadOnlyByteBuffer).toList();
  }

  private void logDepartures(String whose, Collection<String> departures) {
    departures.stream()
        .limit(MOST_WARNINGS)
        .forEach(departure -> log.accept("warning for " + whose + ": " + Text.oneLine(departure)));
    if (departures.size() > MOST_WARNINGS) {
      log.accept("warning for " + whose + ": there are more, which \"tactus fom check\" lists");
    }
  }

  private void findCommands() {
    commands = new int[model.interactionClasses().size() + 1];
    for (InteractionClass sent : model.interactionClasses()) {
      Matcher command = COMMAND.matcher(sent.name());
      if (command.matches()) {
        commands[sent.handle()] = requireNonNull(model.interactionClass(command.group(1))).handle();
      }
    }
  }

  /**
   * Merges all of these modules or none, and returns those that added something.
   *
   * @param mostBytes the limit on all modules together, since each joiner gets them in one frame
   */
  public List<ByteString> add(Join request, int mostBytes) throws Refused {
    List<Source> addedSources = new ArrayList<>();
    List<ByteString> added = new ArrayList<>();
    Set<String> departures = new LinkedHashSet<>();
    try {
      for (int i = 0; i < request.getModulesCount(); i++) {
        ByteString bytes = request.getModules(i);
        FomModule module = FomModule.decode(bytes.toByteArray());
        if (model.covers(module)) {
          if (departures.size() <= MOST_WARNINGS) {
            departures.addAll(model.departuresFrom(List.of(module)));
          }
        } else if (!added.contains(bytes)) {
          request.getSourcesList().stream().skip(i).limit(1).forEach(addedSources::add);
          added.add(bytes);
        }
      }
      if (!added.isEmpty()) {
        requireFit(added, mostBytes);
        // Decoded again, so that no more is held at once than the limits allow.
        List<FomModule> decoded = EncodedModel.decode(buffers(added));
        model = model.merge(decoded);
        findCommands();
        departures.addAll(model.departuresFrom(decoded));
      }
    } catch (FomException e) {
      throw refusal(e);
    }
    modules.addAll(added);
    sources.addAll(addedSources);
    logDepartures(
        request.hasName()
            ? Text.quote(request.getName())
            : "a joiner of type " + Text.quote(request.getType()),
        departures);
    return added;
  }

  private void requireFit(List<ByteString> added, int mostBytes) throws Refused {
    long size =
        mim.size()
            + Stream.concat(modules.stream(), added.stream()).mapToLong(ByteString::size).sum();
    if (size > mostBytes) {
      throw new Refused(
          Refusal.Reason.OTHER,
          "the federation's modules would take "
              + size
              + " bytes, and the limit on a message is "
              + mostBytes
              + "; raise the daemon's --max-message");
    }
  }

  private static Refused refusal(FomException cause) {
    return new Refused(Refusal.Reason.INCONSISTENT_FDD, cause.getMessage());
  }

  public ObjectModel model() {
    return model;
  }

  public ObjectClass objectClass(int handle) {
    return requireNonNull(model.objectClass(handle), "no such object class");
  }

  public InteractionClass interactionClass(int handle) {
    return requireNonNull(model.interactionClass(handle), "no such interaction class");
  }

  public Attribute attribute(int handle) {
    return requireNonNull(model.attribute(handle), "no such attribute");
  }

  /** The regions as they stand for this attribute. */
  public List<Extent> realize(Collection<Region> regions, Attribute attribute) {
    if (regions.isEmpty()) {
      return List.of();
    }
    List<Extent> realized = new ArrayList<>(regions.size());
    regions.forEach(region -> realized.add(region.extent().realize(attribute.dimensions(), model)));
    return realized;
  }

  /** The class as which the RTI receives an interaction of this class; null if it does not. */
  public @Nullable InteractionClass command(int sentClass) {
    return commands[sentClass] == 0 ? null : model.interactionClass(commands[sentClass]);
  }

  /** Only the standard's own names start with HLA. */
  public static boolean isStandard(String name) {
    return name.startsWith("HLA");
  }

  /** As the creator's modules set it: a joiner's cannot change it. */
  public boolean delaysSubscriptionEvaluation() {
    return delaysSubscriptionEvaluation;
  }

  public Source mimSource() {
    return mimSource;
  }

  public String mimText() {
    return mim.isEmpty() ? FomModule.standardMim().text() : mimSource.getText().toStringUtf8();
  }

  /** The creator's modules, and those that joiners added something with. */
  public List<Source> sources() {
    return Collections.unmodifiableList(sources);
  }

  public Joined.Builder describe() {
    return Joined.newBuilder().setMim(mim).addAllModules(modules);
  }
}
