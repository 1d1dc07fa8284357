package org.tactusrti.devsfederate;

import hla.rti1516e.exceptions.RTIexception;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.tactusrti.devs.Event;
import org.tactusrti.devs.Outcome;

/**
 * Tells EOS how far a federate has come, with its trace, and in the end its results. It is given
 * only events and message counts that can no longer be undone.
 */
final class Reporter implements Consumer<Event> {
  /** A busy federate reports when it has this many events, or after {@link #REPORT_NANOS}. */
  private static final int REPORT_EVENTS = 1000;

  private static final long REPORT_NANOS = 200_000_000;
  private static final int REPORT_BYTES = 100_000;
  private static final int RESULTS_PER_MESSAGE = 1000;

  /** How long a federate must have been passive before it says so, if it defers such reports. */
  private static final long PASSIVE_NANOS = 50_000_000;

  private final Participant self;
  private final boolean defersPassiveReports;
  private final int place;
  private final List<Event> trace = new ArrayList<>();
  private final long[] sent;
  private final long[] received;
  private double time;
  private long updated;
  private long reported;

  /** Whether the federate has been passive since the last update, and EOS does not know. */
  private boolean passiveUnreported;

  /**
   * Sends nothing yet.
   *
   * @param defersPassiveReports whether to keep quiet about a passive spell that a message soon
   *     ends. Many federates fall passive after every event, and EOS needs only the last time.
   */
  Reporter(Participant self, boolean defersPassiveReports) {
    this.self = self;
    this.defersPassiveReports = defersPassiveReports;
    place = self.plan.federates().indexOf(self.name);
    sent = new long[self.plan.federates().size()];
    received = new long[sent.length];
    reported = self.session.nanoTime();
  }

  @Override
  public void accept(Event event) {
    trace.add(event);
  }

  void countSent(int receiver) {
    sent[receiver]++;
  }

  void countReceived(int sender) {
    received[sender]++;
    passiveUnreported = false;
  }

  /** Takes the federate's state between two rounds, and reports it if a report is due. */
  void update(double now, boolean passive) throws RTIexception {
    time = now;
    passiveUnreported = passive;
    updated = self.session.nanoTime();
    if ((passive && !defersPassiveReports)
        || trace.size() >= REPORT_EVENTS
        || updated - reported > REPORT_NANOS) {
      report();
    }
  }

  /** For a federate that is waiting for a grant. */
  void reportIfLongPassive() throws RTIexception {
    if (passiveUnreported && self.session.nanoTime() - updated > PASSIVE_NANOS) {
      report();
    }
  }

  /** For a federate that has been granted the final time, so that no message can wake it. */
  void reportIfPassive() throws RTIexception {
    if (passiveUnreported) {
      report();
    }
  }

  private void report() throws RTIexception {
    // One round can have more events than one message should carry.
    int next = 0;
    for (boolean last = false; !last; ) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(bytes);
      while (next < trace.size() && out.size() < REPORT_BYTES) {
        TraceSpool.encode(trace.get(next++), out);
      }
      last = next == trace.size();
      self.control.send(
          new ControlMessage.Report(
              place, time, passiveUnreported && last, sent, received, bytes.toByteArray()));
    }
    trace.clear();
    passiveUnreported = false;
    reported = self.session.nanoTime();
  }

  /** The results go in parts, since a million models' are more than one message can carry. */
  void sendResults(Outcome outcome, Rollbacks rollbacks) throws RTIexception {
    Map<String, Double> part = new HashMap<>();
    for (Map.Entry<String, Double> result : outcome.results().entrySet()) {
      part.put(result.getKey(), result.getValue());
      if (part.size() == RESULTS_PER_MESSAGE) {
        self.control.send(new ControlMessage.Results(self.name, 0, 0, Rollbacks.NONE, part, false));
        part.clear();
      }
    }
    self.control.send(
        new ControlMessage.Results(
            self.name,
            outcome.internalTransitions(),
            outcome.externalTransitions(),
            rollbacks,
            part,
            true));
  }
}
