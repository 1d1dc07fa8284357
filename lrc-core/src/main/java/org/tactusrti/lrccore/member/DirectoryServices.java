package org.tactusrti.lrccore.member;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.channel.ProtobufValues;
import org.tactusrti.lrccore.channel.Refusals;
import org.tactusrti.lrccore.channel.RtiChannel;
import org.tactusrti.lrccore.channel.UserInput;
import org.tactusrti.lrccore.event.FederationEvent;
import org.tactusrti.lrccore.event.PendingEvent;
import org.tactusrti.lrccore.federation.FomModules;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Refusal;

/** The services that the daemon answers: create, destroy, list and find. */
public final class DirectoryServices {
  private final RtiChannel daemon;
  private final String galt;
  private final Queue<PendingEvent> events;

  /**
   * Asks over a channel to the daemon.
   *
   * @param galt the algorithm for federations that this federate creates; empty means the daemon's
   * @param events the callbacks of the connection
   */
  DirectoryServices(RtiChannel daemon, String galt, Queue<PendingEvent> events) {
    this.daemon = daemon;
    this.galt = galt;
    this.events = events;
  }

  /** Null stands for the standard MIM, and for the default time type. */
  public void create(
      String name, @Nullable FomModule mim, FomModules modules, @Nullable String timeType) {
    if (modules.modules().isEmpty()) {
      throw ServiceError.COULD_NOT_OPEN_FDD.because("a federation needs at least one FOM module");
    }
    // A clash is found here, before any process is started for it.
    ObjectModel model;
    try {
      model = ObjectModel.of(mim == null ? FomModule.standardMim() : mim, modules.modules());
    } catch (FomException e) {
      throw ServiceError.INCONSISTENT_FDD.because(e.getMessage(), e);
    }
    Create.Builder create =
        Create.newBuilder()
            .addAllModules(ProtobufValues.modules(modules.modules()))
            .addAllSources(ProtobufValues.sources(modules.modules()));
    if (mim != null) {
      create
          .setMim(UserInput.of(mim.encode()))
          .setMimSource(ProtobufValues.sources(List.of(mim)).get(0));
    }
    create.setFederation(
        Federation.newBuilder()
            .setName(UserInput.name("the federation's name", name))
            .setTimeType(timeType == null ? "" : timeType)
            .setGalt(galt));
    daemon.request(
        Frame.newBuilder().setCreate(create),
        reply -> {
          if (timeType == null
              && reply.getRefusal().getReason() == Refusal.Reason.NO_SUCH_TIME_TYPE) {
            // The forms of the service that name no time type have no exception for it.
            throw ServiceError.RTI_INTERNAL_ERROR.because(reply.getRefusal().getText());
          }
          Refusals.requireNone(reply);
          modules.warnOfDepartures(name, model);
        });
  }

  public void destroy(String name) {
    daemon.request(Frame.newBuilder().setDestroy(name), Refusals::requireNone);
  }

  public void list() {
    daemon.request(
        Frame.newBuilder().setList(Empty.getDefaultInstance()),
        reply -> {
          Map<String, String> all = new LinkedHashMap<>();
          for (Federation federation : reply.getFederations().getFederationsList()) {
            all.put(federation.getName(), federation.getTimeType());
          }
          events.add(() -> new FederationEvent.FederationsListed(all));
        });
  }

  /** The call goes on with the federation of this name. */
  void locate(String name, Consumer<Federation> then) {
    daemon.request(
        Frame.newBuilder().setLocate(name),
        reply -> {
          if (reply.hasRefusal()) {
            throw ServiceError.FEDERATION_EXECUTION_DOES_NOT_EXIST.because(
                reply.getRefusal().getText());
          }
          then.accept(reply.getLocated());
        });
  }
}
