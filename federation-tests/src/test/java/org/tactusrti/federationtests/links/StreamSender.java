package org.tactusrti.federationtests.links;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static java.nio.charset.StandardCharsets.UTF_8;

import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.OrderType;
import hla.rti1516e.ParameterHandleValueMap;
import java.util.Map;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/**
 * Sends numbered reports to a {@link StreamReceiver}, in bursts that each end with a best-effort
 * beacon. At a line of input it says how many it has sent, and resigns.
 */
public final class StreamSender {
  /** Enough between two grants for a direct link to repay. */
  private static final int BURST = 200;

  private static final double PAUSE_SECONDS = 0.02;

  private StreamSender() {}

  /** The arguments are the settings, and the name of the reports' order type. */
  public static void main(String[] args) throws Exception {
    OrderType order = OrderType.valueOf(args[1]);
    try (Federate federate = new Federate(args[0], HLA_EVOKED).join("sender")) {
      federate.publish("Report").publish("Beacon");
      InteractionClassHandle report = federate.rti.getInteractionClassHandle("Report");
      ParameterHandleValueMap body = federate.values(report, Map.of("Body", new byte[16]));
      if (order == OrderType.TIMESTAMP) {
        federate.regulating(1).rti.changeInteractionOrderType(report, order);
      }
      System.out.println("joined");
      // The receiver is ready at the first line.
      var unused = System.in.read();
      int sent = 0;
      while (System.in.available() == 0) {
        for (int i = 0; i < BURST; i++) {
          byte[] tag = Integer.toString(sent++).getBytes(UTF_8);
          federate.rti.sendInteraction(report, body, tag, federate.time(sent));
        }
        federate.send("Beacon", "beacon");
        if (order == OrderType.TIMESTAMP) {
          federate.rti.timeAdvanceRequest(federate.time(sent));
          federate.next(Heard.Granted.class);
        }
        federate.rti.evokeCallback(PAUSE_SECONDS);
      }
      federate.send("Report", StreamReceiver.END);
      System.out.println("reports: " + sent);
    }
  }
}
