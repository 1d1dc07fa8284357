package org.tactusrti.fedexec;

import java.time.Duration;
import org.tactusrti.fedexec.state.FederationMemory;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.proto.OperatorReply;

/**
 * Takes all that a {@link FedExecCore} does to the world. No call may give the core another input.
 */
public interface FedExecOutput extends FederationMemory.Listener {
  /**
   * Where the frames for a connection go. The core asks once, when it opens, and only sends on the
   * link.
   */
  Link link(long connection);

  /** Closes a connection after what has been sent, and tells the other end why. */
  void disconnect(long connection, String reason);

  /** Asks for a {@link FedExecInput.TimerFired} after the delay. */
  void startTimer(long timer, Duration delay);

  void answer(long request, OperatorReply reply);

  /** The last member has left. */
  void emptied();

  /** Takes a line for each arrival, departure, save and restore. */
  void log(String line);
}
