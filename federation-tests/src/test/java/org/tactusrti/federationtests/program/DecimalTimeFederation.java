package org.tactusrti.federationtests.program;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.OrderType.TIMESTAMP;
import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.MessageRetractionHandle;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactoryFactory;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import java.math.BigDecimal;
import java.net.URL;
import org.tactusrti.federationtests.decimal.DecimalInterval;
import org.tactusrti.federationtests.decimal.DecimalTime;
import org.tactusrti.federationtests.decimal.DecimalTimeFactory;
import org.tactusrti.federationtests.fixture.Conditions;
import org.tactusrti.federationtests.fixture.Federate;

/** Takes two federates through the time services on decimal time, at times that no double holds. */
@SuppressWarnings("rawtypes") // The standard's callbacks take a raw LogicalTime.
public final class DecimalTimeFederation extends NullFederateAmbassador {
  private final RTIambassador rti = RtiFactoryFactory.getRtiFactory().getRtiAmbassador();
  private final String name;

  private DecimalTimeFederation(String name) throws RTIexception {
    this.name = name;
  }

  public static void main(String[] args) throws Exception {
    DecimalTimeFederation payer = new DecimalTimeFederation("payer");
    DecimalTimeFederation payee = new DecimalTimeFederation("payee");
    payer.rti.connect(payer, HLA_EVOKED, args[0]);
    payee.rti.connect(payee, HLA_EVOKED, args[0]);
    payer.rti.createFederationExecution(
        Federate.RANGE, new URL[] {Federate.FOM}, DecimalTimeFactory.NAME);
    payer.join();
    payee.join();
    System.out.println("on " + payee.rti.getTimeFactory().getName());

    payer.rti.enableTimeRegulation(interval("0.1"));
    payer.hear(1);
    payee.rti.enableTimeConstrained();
    payee.hear(1);

    payer.rti.timeAdvanceRequest(time("0.2"));
    payer.hear(1);
    payee.rti.timeAdvanceRequest(time("0.25"));
    payee.hear(1);
    System.out.println("lookahead " + payer.rti.queryLookahead());
    System.out.println("GALT " + payee.rti.queryGALT().time);

    MessageRetractionHandle mistake = payer.send("mistake", "0.5");
    payer.send("first", "1.000000000000000000000000000001");
    payer.send("second", "1.000000000000000000000000000002");
    payer.rti.retract(mistake);
    payer.rti.timeAdvanceRequest(time("12345678901234567890"));
    payer.hear(1);
    payee.rti.nextMessageRequest(time("100"));
    payee.hear(2);
    System.out.println("time " + payee.rti.queryLogicalTime());
    System.out.println("LITS " + payee.rti.queryLITS().time);
    System.out.println("GALT " + payee.rti.queryGALT().time);

    payee.rti.timeAdvanceRequest(time("100"));
    payee.hear(2);
    Console.pause("done");
  }

  private static DecimalTime time(String digits) {
    return new DecimalTime(new BigDecimal(digits));
  }

  private static DecimalInterval interval(String digits) {
    return new DecimalInterval(new BigDecimal(digits));
  }

  private void join() throws RTIexception {
    rti.joinFederationExecution(name, "test", Federate.RANGE);
    InteractionClassHandle report = rti.getInteractionClassHandle("Report");
    rti.publishInteractionClass(report);
    rti.subscribeInteractionClass(report);
    rti.changeInteractionOrderType(report, TIMESTAMP);
  }

  private MessageRetractionHandle send(String tag, String time) throws RTIexception {
    ParameterHandleValueMap none = rti.getParameterHandleValueMapFactory().create(0);
    InteractionClassHandle report = rti.getInteractionClassHandle("Report");
    return rti.sendInteraction(report, none, tag.getBytes(UTF_8), time(time)).handle;
  }

  private void hear(int callbacks) throws RTIexception {
    for (int i = 0; i < callbacks; i++) {
      rti.evokeCallback((double) Conditions.PATIENCE.toSeconds());
    }
  }

  @Override
  public void timeRegulationEnabled(LogicalTime time) {
    System.out.println(name + " regulates from " + time);
  }

  @Override
  public void timeConstrainedEnabled(LogicalTime time) {
    System.out.println(name + " is constrained from " + time);
  }

  @Override
  public void timeAdvanceGrant(LogicalTime time) {
    System.out.println(name + " granted " + time);
  }

  @Override
  public void receiveInteraction(
      InteractionClassHandle interaction,
      ParameterHandleValueMap values,
      byte[] tag,
      OrderType sent,
      TransportationTypeHandle via,
      LogicalTime time,
      OrderType received,
      MessageRetractionHandle retraction,
      SupplementalReceiveInfo info) {
    System.out.println(name + " received " + new String(tag, UTF_8) + " at " + time);
  }
}
