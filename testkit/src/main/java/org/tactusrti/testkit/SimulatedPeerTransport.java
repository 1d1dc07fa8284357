package org.tactusrti.testkit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.PeerTransport;
import org.tactusrti.wire.proto.LinkTerms;

/**
 * One LRC's way to the other federates of a {@link SimulatedNetwork}.
 *
 * @hidden
 */
public final class SimulatedPeerTransport implements PeerTransport {
  private final SimulatedPeerLinks links;

  /** Its ends of all the links that it has tried to make, oldest first. */
  final List<SimulatedPeerEnd> ends = new ArrayList<>();

  private @Nullable Runnable write;

  /** Federates on one host are linked by shared memory, and others by TCP if that is allowed. */
  public int host;

  SimulatedPeerTransport(SimulatedPeerLinks links) {
    this.links = links;
  }

  @Override
  public Attempt listen(LinkTerms terms, Link fedExec, PeerReceiver receiver) {
    return begin(terms, fedExec, receiver, false);
  }

  @Override
  public Attempt dial(LinkTerms terms, Link fedExec, PeerReceiver receiver) {
    return begin(terms, fedExec, receiver, true);
  }

  private Attempt begin(LinkTerms terms, Link fedExec, PeerReceiver receiver, boolean dials) {
    SimulatedPeerEnd end = new SimulatedPeerEnd(links, this, terms, fedExec, receiver, dials);
    ends.add(end);
    links.add(end);
    return end;
  }

  @Override
  public void batched(DataMessage message, Runnable send) {
    write = send;
    links.writers.add(this);
  }

  /** Has the LRC send the batches that it has begun, if there are any. */
  void write() {
    Runnable due = write;
    if (due != null) {
      forgetWrite();
      due.run();
    }
  }

  private void forgetWrite() {
    write = null;
    links.writers.remove(this);
  }

  @Override
  public long leaseClock() {
    return links.clock;
  }

  /** Ends its attempts and links. If it has crashed, the end of what it sent may be lost. */
  void close(boolean crashed) {
    forgetWrite();
    ends.forEach(end -> end.close(crashed ? links.random : null));
  }
}
