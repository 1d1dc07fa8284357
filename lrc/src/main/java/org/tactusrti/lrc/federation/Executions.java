package org.tactusrti.lrc.federation;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.CouldNotOpenFDD;
import hla.rti1516e.exceptions.FederatesCurrentlyJoined;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InconsistentFDD;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Reports;
import org.tactusrti.lrc.connection.Bytes;
import org.tactusrti.lrc.connection.Line;
import org.tactusrti.lrc.connection.Settings;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.ObjectModel;
import org.tactusrti.objectmodel.handle.FederationSet;
import org.tactusrti.objectmodel.text.FomException;
import org.tactusrti.wire.Address;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Empty;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.Frame;

/** The services that the daemon answers: create, destroy, list and find. */
public final class Executions {
  private final Line daemon;
  private final Settings settings;
  private final Reports reports;

  public Executions(Line daemon, Settings settings, Reports reports) {
    this.daemon = daemon;
    this.settings = settings;
    this.reports = reports;
  }

  /** Creates a federation on the default time type. */
  public void create(String name, @Nullable FomModule mim, Modules modules)
      throws CouldNotOpenFDD,
          InconsistentFDD,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError {
    try {
      create(name, mim, modules, null);
    } catch (CouldNotCreateLogicalTimeFactory e) {
      throw new RTIinternalError(String.valueOf(e.getMessage()), e);
    }
  }

  public void create(
      String name, @Nullable FomModule mim, Modules modules, @Nullable String timeType)
      throws CouldNotOpenFDD,
          InconsistentFDD,
          CouldNotCreateLogicalTimeFactory,
          FederationExecutionAlreadyExists,
          NotConnected,
          RTIinternalError {
    if (modules.modules().isEmpty()) {
      throw new CouldNotOpenFDD("a federation needs at least one FOM module");
    }
    // A clash is found here, before any process is started for it.
    ObjectModel model;
    try {
      model = ObjectModel.of(mim == null ? FomModule.standardMim() : mim).merge(modules.modules());
    } catch (FomException e) {
      throw new InconsistentFDD(e.getMessage(), e);
    }
    Create.Builder create =
        Create.newBuilder().addAllModules(modules.encode()).addAllSources(modules.sources());
    if (mim != null) {
      create.setMim(Bytes.of(mim.encode())).setMimSource(Modules.source(mim));
    }
    create
        .getFederationBuilder()
        .setName(Bytes.name("the federation's name", name))
        .setTimeType(timeType == null ? "" : timeType)
        .setGalt(settings.galt());
    Frame reply = daemon.call(Frame.newBuilder().setCreate(create));
    if (reply.hasRefusal()) {
      String why = reply.getRefusal().getText();
      switch (reply.getRefusal().getReason()) {
        case FEDERATION_EXISTS -> throw new FederationExecutionAlreadyExists(why);
        case NO_SUCH_TIME_TYPE -> throw new CouldNotCreateLogicalTimeFactory(why);
        case INCONSISTENT_FDD -> throw new InconsistentFDD(why);
        default -> throw new RTIinternalError(why);
      }
    }
    modules.warnOfDepartures(name, model);
  }

  public void destroy(String name)
      throws FederatesCurrentlyJoined,
          FederationExecutionDoesNotExist,
          NotConnected,
          RTIinternalError {
    Frame reply = daemon.call(Frame.newBuilder().setDestroy(name));
    if (reply.hasRefusal()) {
      String why = reply.getRefusal().getText();
      switch (reply.getRefusal().getReason()) {
        case FEDERATES_JOINED -> throw new FederatesCurrentlyJoined(why);
        case NO_SUCH_FEDERATION -> throw new FederationExecutionDoesNotExist(why);
        default -> throw new RTIinternalError(why);
      }
    }
  }

  public void list() throws NotConnected {
    FederationSet all = new FederationSet();
    for (Federation federation :
        daemon
            .call(Frame.newBuilder().setList(Empty.getDefaultInstance()))
            .getFederations()
            .getFederationsList()) {
      all.add(new FederationExecutionInformation(federation.getName(), federation.getTimeType()));
    }
    reports.report(() -> federate -> federate.reportFederationExecutions(all));
  }

  public Federation locate(String name) throws FederationExecutionDoesNotExist, NotConnected {
    Frame reply = daemon.call(Frame.newBuilder().setLocate(name));
    if (reply.hasRefusal()) {
      throw new FederationExecutionDoesNotExist(reply.getRefusal().getText());
    }
    return reply.getLocated();
  }

  public Line dial(Transport transport, Federation federation) throws IOException {
    return new Line(
        transport,
        address(federation),
        settings.credentials(),
        federation.getId(),
        "the FedExec of " + Text.quote(federation.getName()));
  }

  /**
   * Where a federation's FedExec listens: on the daemon's host, so one address is all the set-up.
   */
  public Address address(Federation federation) {
    return federation.getPort() == 0
        ? settings.address()
        : settings.address().withPort(federation.getPort());
  }
}
