package org.tactusrti.lrccore.mom;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tactusrti.lrccore.channel.FedExecChannel;
import org.tactusrti.lrccore.service.HostSystem;
import org.tactusrti.lrccore.service.ServiceError;
import org.tactusrti.lrccore.service.ServiceException;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.mom.MomParameters;
import org.tactusrti.objectmodel.mom.MomParameters.Malformed;
import org.tactusrti.objectmodel.mom.MomValues;

/** Acts on management interactions as they arrive, whether or not its federate is evoking. */
public final class MomAgent {
  /** What the agent needs from the membership, which a restore does not replace. */
  public interface Host {
    /** Calls a service for the federate, as a subclass of {@code HLAservice} asks. */
    void invoke(String interaction, MomParameters parameters) throws Malformed;

    boolean isSaving();

    boolean isRestoring();

    String type();

    /** Those that the federate joined with. */
    List<FomModule> modules();

    HostSystem system();
  }

  /** The parameters of HLAsetSwitches. Clause 11 has all four; the standard MIM, the first two. */
  private static final Map<Switch, String> SWITCHES =
      Map.of(
          Switch.CONVEY_REGION_DESIGNATOR_SETS,
          "HLAconveyRegionDesignatorSets",
          Switch.CONVEY_PRODUCING_FEDERATE,
          "HLAconveyProducingFederate",
          Switch.SERVICE_REPORTING,
          "HLAserviceReporting",
          Switch.EXCEPTION_REPORTING,
          "HLAexceptionReporting");

  private final MomSubject subject;
  private final Host host;
  private final FedExecChannel fedExec;
  private final MomFederateAttributes status;

  private final ServiceReports serviceReports;

  public MomAgent(MomSubject subject, Host host, FedExecChannel fedExec) {
    this.subject = subject;
    this.host = host;
    this.fedExec = fedExec;
    this.status = new MomFederateAttributes(subject, host, fedExec);

    this.serviceReports = new ServiceReports(subject.switches(), fedExec);
  }

  public ServiceReports serviceReports() {
    return serviceReports;
  }

  /** Notes what a call or a callback has changed. */
  public void reportChanges() {
    status.reportChanges();
  }

  /** Sends these attributes of the federate's object; none means the periodic ones. */
  public void sendAttributes(List<String> names) {
    status.send(names);
  }

  /** These are the attributes of the federate's object that somebody has in scope. */
  public void watchAttributes(List<String> names) {
    status.watch(names);
  }

  /** Acts on the interaction of this name. */
  public void act(String name, MomParameters parameters) {
    String leaf = name.substring(name.lastIndexOf('.') + 1);

    try {
      if (name.contains(".HLAadjust.")) {
        adjust(leaf, parameters);
      } else if (name.contains(".HLArequest.")) {
        new MomRequests(subject, host, fedExec).answer(leaf, parameters);
      } else {
        host.invoke(leaf, parameters);
      }
    } catch (Malformed e) {
      reportException(name, String.valueOf(e.getMessage()), true);
    } catch (ServiceException e) {
      reportException(name, e.describe(), false);
    }
    reportChanges();
  }

  private void adjust(String name, MomParameters parameters) throws Malformed {
    switch (name) {
      case "HLAmodifyAttributeState" -> host.invoke(name, parameters);
      case "HLAsetServiceReporting" ->
          set(Map.of(Switch.SERVICE_REPORTING, parameters.flag("HLAreportingState")));
      case "HLAsetExceptionReporting" ->
          set(Map.of(Switch.EXCEPTION_REPORTING, parameters.flag("HLAreportingState")));
      case "HLAsetSwitches" -> setSwitches(parameters);
      default -> {}
    }
  }

  private void setSwitches(MomParameters parameters) throws Malformed {
    Map<Switch, Boolean> settings = new EnumMap<>(Switch.class);
    for (Map.Entry<Switch, String> option : new TreeMap<>(SWITCHES).entrySet()) {
      if (parameters.has(option.getValue())) {
        settings.put(option.getKey(), parameters.flag(option.getValue()));
      }
    }
    if (settings.isEmpty()) {
      throw new Malformed("for a switch", "is missing; give at least one");
    }
    set(settings);
  }

  /** Sets all of these or none. */
  private void set(Map<Switch, Boolean> settings) {
    if (settings.getOrDefault(Switch.SERVICE_REPORTING, false)
        && !subject
            .subscriptions()
            .interactions()
            .attributes(subject.catalog().serviceReports())
            .isEmpty()) {
      throw ServiceError.FEDERATE_SERVICE_INVOCATIONS_ARE_BEING_REPORTED_VIA_MOM.because(
          "the federate subscribes to HLAreportServiceInvocation, so its own services cannot be reported");
    }
    settings.forEach(subject.switches()::set);
  }

  private void reportException(String interaction, String fault, boolean ofAParameter) {
    MomReport.report("HLAreportMOMexception")
        .with("HLAservice", MomValues.text(interaction))
        .with("HLAexception", MomValues.text(fault))
        .with("HLAparameterError", MomValues.flag(ofAParameter))
        .send(fedExec);
  }
}
