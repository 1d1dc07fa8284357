package org.tactusrti.cli;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.LinkedBlockingQueue;

/** A federation in which a tower and a pilot wait for a federate that does not advance. */
@SuppressWarnings("rawtypes")
final class Stalled implements AutoCloseable {
  static final String BLOCKER = "<script>alert(1)</script>";

  static final class Member extends NullFederateAmbassador {
    final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
    final BlockingQueue<String> heard = new LinkedBlockingQueue<>();

    Member(String settings, String name, double lookahead) throws Exception {
      rti.connect(this, CallbackModel.HLA_IMMEDIATE, settings);
      try {
        rti.createFederationExecution("Approach", Foms.APPROACH.toUri().toURL());
      } catch (FederationExecutionAlreadyExists joinIt) { // Another was first.
      }
      rti.joinFederationExecution(name, "test", "Approach");
      rti.enableTimeConstrained();
      assertThat(heard.take()).isEqualTo("constrained");
      rti.enableTimeRegulation(
          ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeInterval(lookahead));
      assertThat(heard.take()).isEqualTo("regulating");
    }

    void advanceTo(double time) throws RTIexception {
      rti.timeAdvanceRequest(((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(time));
    }

    @Override
    public void timeConstrainedEnabled(LogicalTime time) {
      heard.add("constrained");
    }

    @Override
    public void timeRegulationEnabled(LogicalTime time) {
      heard.add("regulating");
    }

    @Override
    public void timeAdvanceGrant(LogicalTime time) {
      heard.add("granted " + time);
    }

    @Override
    public void connectionLost(String reason) {
      heard.add(reason);
    }
  }

  final Member tower;
  final Member pilot;
  final Member blocker;
  private final ObjectClassHandle aircraft;
  private final AttributeHandleSet attributes;
  private final ObjectInstanceHandle plane;

  Stalled(String settings, String blockerName) throws Exception {
    tower = new Member(settings, "tower", 5);
    pilot = new Member(settings, "pilot", 10);
    blocker = new Member(settings, blockerName, 4);
    for (Member member : List.of(tower, pilot, blocker)) {
      member.advanceTo(20);
    }
    for (Member member : List.of(tower, pilot, blocker)) {
      assertThat(member.heard.take()).isEqualTo("granted 20.0");
    }
    aircraft = pilot.rti.getObjectClassHandle("Aircraft");
    attributes = pilot.rti.getAttributeHandleSetFactory().create();
    attributes.add(pilot.rti.getAttributeHandle(aircraft, "Distance"));
    pilot.rti.publishObjectClassAttributes(aircraft, attributes);
    plane = pilot.rti.registerObjectInstance(aircraft);
    tower.advanceTo(40);
    pilot.advanceTo(42);
  }

  /** Has the pilot send the tower updates until the condition holds. */
  void streamUntil(Callable<Boolean> condition) throws RTIexception {
    tower.rti.subscribeObjectClassAttributes(aircraft, attributes);
    AttributeHandleValueMap values = pilot.rti.getAttributeHandleValueMapFactory().create(1);
    values.put(attributes.iterator().next(), new byte[8]);
    Running.eventually()
        .until(
            () -> {
              for (int i = 0; i < 100; i++) {
                pilot.rti.updateAttributeValues(plane, values, null);
              }
              return condition.call();
            });
  }

  /** A federate that joins, regulates, says so, and then sits. */
  public static void main(String[] args) throws Exception {
    Member member = new Member(args[0], "sleeper", 1);
    System.out.println("ready");
    member.heard.take();
  }

  @Override
  public void close() throws RTIexception {
    for (Member member : List.of(tower, pilot, blocker)) {
      try {
        member.rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
      } catch (NotConnected resignedByAnOperator) { // It has only to disconnect.
      }
      member.rti.disconnect();
    }
  }
}
