package org.tactusrti.federationtests.links;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;

import hla.rti1516e.OrderType;
import org.tactusrti.federationtests.fixture.Federate;
import org.tactusrti.federationtests.fixture.Heard;

/**
 * Checks that the reports of a {@link StreamSender} come once each and in order, and says how many
 * came. In receive order they end with a last one. In timestamp order they end with the grant of a
 * time that the sender never reaches.
 */
public final class StreamReceiver {
  static final String END = "end";

  /** A line is printed for this many reports. */
  private static final int PROGRESS = 2000;

  private static final double FAR_FUTURE = 1e12;

  private StreamReceiver() {}

  /** The arguments are the settings, and the name of the reports' order type. */
  public static void main(String[] args) throws Exception {
    OrderType order = OrderType.valueOf(args[1]);
    try (Federate federate = new Federate(args[0], HLA_EVOKED).join("receiver")) {
      federate.subscribe("Report").subscribe("Beacon");
      System.out.println("joined");
      // The sender has joined, and regulates if it is going to, at the first line.
      var unused = System.in.read();
      if (order == OrderType.TIMESTAMP) {
        federate.constrained().rti.timeAdvanceRequest(federate.time(FAR_FUTURE));
      }
      System.out.println("ready");
      System.out.println("reports: " + receive(federate, order));
    }
  }

  private static int receive(Federate federate, OrderType order) throws Exception {
    for (int count = 0; ; ) {
      Heard heard = federate.next();
      if (heard.equals(new Heard.Granted(FAR_FUTURE))) {
        return count;
      } else if (!(heard instanceof Heard.Received received)) {
        throw new IllegalStateException(heard + " came in place of report " + count);
      } else if (received.content().tag().equals(END)) {
        return count;
      } else if (received.interactionClass().endsWith("Report")) {
        Heard.Content report = received.content();
        if (!report.tag().equals(Integer.toString(count)) || report.order() != order) {
          throw new IllegalStateException(report + " came in place of report " + count);
        } else if (++count % PROGRESS == 0) {
          System.out.println("so far: " + count);
        }
      }
    }
  }
}
