package org.tactusrti.lrc.mom;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateServiceInvocationsAreBeingReportedViaMOM;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tactusrti.lrc.connection.Peer;
import org.tactusrti.lrc.support.Lookups;
import org.tactusrti.objectmodel.FomModule;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.objectmodel.handle.AttributeId;
import org.tactusrti.objectmodel.handle.ObjectInstanceId;
import org.tactusrti.objectmodel.mom.HandleKind;
import org.tactusrti.objectmodel.mom.MomParameters;
import org.tactusrti.objectmodel.mom.MomParameters.Malformed;
import org.tactusrti.objectmodel.mom.MomValues;
import org.tactusrti.wire.Transport;
import org.tactusrti.wire.proto.Management;

/** Acts on management interactions as they arrive, whether or not its federate is evoking. */
public final class Agent {
  /** What outlasts a restore. */
  public interface Host {
    /** The federate's services, which return without waiting while the agent acts. */
    RTIambassador ambassador();

    void resign(ResignAction action) throws RTIexception;

    boolean isSaving();

    boolean isRestoring();

    String type();

    /** Those that the federate joined with. */
    List<FomModule> modules();

    Transport transport();
  }

  /** The parameters of HLAsetSwitches. Clause 11 has all four; the standard MIM, the first two. */
  private static final Map<Switch, String> SWITCHES =
      new EnumMap<>(
          Map.of(
              Switch.CONVEY_REGION_DESIGNATOR_SETS,
              "HLAconveyRegionDesignatorSets",
              Switch.CONVEY_PRODUCING_FEDERATE,
              "HLAconveyProducingFederate",
              Switch.SERVICE_REPORTING,
              "HLAserviceReporting",
              Switch.EXCEPTION_REPORTING,
              "HLAexceptionReporting"));

  private final Subject subject;
  private final Host host;
  private final Peer fedExec;
  private final Status status;
  private final Answers answers;
  private final Deputy deputy;
  private final ServiceReports serviceReports;

  public Agent(Subject subject, Host host, Peer fedExec) {
    this.subject = subject;
    this.host = host;
    this.fedExec = fedExec;
    this.status = new Status(subject, host, fedExec);
    this.answers = new Answers(subject, host, fedExec);
    this.deputy = new Deputy(subject, host, new Lookups(subject.catalog(), fedExec));
    this.serviceReports = new ServiceReports(subject.switches(), fedExec);
  }

  public ServiceReports serviceReports() {
    return serviceReports;
  }

  /** Notes what a call or a callback has changed. */
  public void look() {
    status.look();
  }

  public void take(Management order) {
    switch (order.getKind()) {
      case ASK -> status.send(order.getNamesList());
      case WATCH -> status.watch(order.getNamesList());
      case ACT -> act(order);
      default -> throw new IllegalArgumentException("a FedExec does not send " + order.getKind());
    }
  }

  private void act(Management order) {
    String name = order.getInteraction();
    String leaf = name.substring(name.lastIndexOf('.') + 1);
    MomParameters parameters =
        new MomParameters(
            key -> order.containsValues(key) ? order.getValuesOrThrow(key).toByteArray() : null);
    try {
      if (name.contains(".HLAadjust.")) {
        adjust(leaf, parameters);
      } else if (name.contains(".HLArequest.")) {
        answers.answer(leaf, parameters);
      } else {
        deputy.call(leaf, parameters);
      }
    } catch (Malformed e) {
      complain(name, String.valueOf(e.getMessage()), true);
    } catch (RTIexception e) {
      complain(name, ServiceReports.describe(e), false);
    }
    look();
  }

  private void adjust(String name, MomParameters parameters) throws Malformed, RTIexception {
    switch (name) {
      case "HLAmodifyAttributeState" ->
          active()
              .transfers()
              .force(
                  new ObjectInstanceId(parameters.objectHandle("HLAobjectInstance")),
                  new AttributeId(parameters.handle("HLAattribute", HandleKind.ATTRIBUTE)),
                  parameters.flag("HLAattributeState"));
      case "HLAsetServiceReporting" ->
          set(Map.of(Switch.SERVICE_REPORTING, parameters.flag("HLAreportingState")));
      case "HLAsetExceptionReporting" ->
          set(Map.of(Switch.EXCEPTION_REPORTING, parameters.flag("HLAreportingState")));
      case "HLAsetSwitches" -> setSwitches(parameters);
      default -> {}
    }
  }

  private void setSwitches(MomParameters parameters) throws Malformed, RTIexception {
    Map<Switch, Boolean> settings = new EnumMap<>(Switch.class);
    for (Map.Entry<Switch, String> option : SWITCHES.entrySet()) {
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
  private void set(Map<Switch, Boolean> settings)
      throws FederateServiceInvocationsAreBeingReportedViaMOM {
    if (settings.getOrDefault(Switch.SERVICE_REPORTING, false)
        && !subject
            .subscriptions()
            .interactions()
            .attributes(subject.catalog().serviceReports())
            .isEmpty()) {
      throw new FederateServiceInvocationsAreBeingReportedViaMOM(
          "the federate subscribes to HLAreportServiceInvocation, so its own services cannot be reported");
    }
    settings.forEach(subject.switches()::set);
  }

  /** The FedExec may have saved its side of ownership already. */
  private Subject active() throws SaveInProgress, RestoreInProgress {
    if (host.isSaving()) {
      throw new SaveInProgress("the federate is saving");
    }
    if (host.isRestoring()) {
      throw new RestoreInProgress("the federate is restoring");
    }
    return subject;
  }

  private void complain(String interaction, String fault, boolean ofAParameter) {
    Post.report("HLAreportMOMexception")
        .with("HLAservice", MomValues.text(interaction))
        .with("HLAexception", MomValues.text(fault))
        .with("HLAparameterError", MomValues.flag(ofAParameter))
        .send(fedExec);
  }
}
