package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltMember;

/**
 * What the members of both of Mattern's algorithms share: a count of the messages from each sender,
 * and a GALT that is deferred until those counts reach the coordinator's {@link VectorCounter}.
 */
abstract class CountingMember<T extends LogicalTime<T, ?>> implements GaltMember<T> {
  /** This many messages of one colour count as a batch, so that they are reported in time. */
  private static final int LONGEST_BATCH = 1 << 20;

  /** What has come from one other member. */
  private static final class Sender {
    final int handle;
    int received;

    /** How many of its messages the coordinator has said must arrive. */
    int owed;

    /** The colour of its last message. */
    int colour;

    /** How many more of its messages must arrive before the deferred GALT applies. */
    int missing;

    /** How many of its messages have not been acknowledged. If any, it is in a list. */
    int unreported;

    @Nullable Sender nextUnreported;

    /** Whether it was lost, and no more can arrive. */
    boolean lost;

    Sender(int handle) {
      this.handle = handle;
    }
  }

  final Host<T> host;
  private final HandleTable<Sender> senders = new HandleTable<>();
  private @Nullable Sender firstUnreported;

  /** How many batches (one sender's messages of one colour) have not been acknowledged. */
  int unreportedBatches;

  /** Whether the last acknowledgement has turned out to cover only a part of a batch. */
  boolean splitBatch;

  /** A GALT that applies once no sender has messages missing, and how many senders do. */
  @Nullable Bound<T> deferred;

  int incompleteSenders;

  CountingMember(Host<T> host) {
    this.host = host;
  }

  /** The last of the missing messages has arrived, or never will. */
  abstract void completed();

  @Override
  public final void received(int handle, int colour, T stamp) {
    Sender sender = sender(handle);
    if (sender.unreported++ == 0) {
      splitBatch |= colour == sender.colour && sender.received != 0;
      sender.nextUnreported = firstUnreported;
      firstUnreported = sender;
      unreportedBatches++;
    } else if (colour != sender.colour || sender.unreported % LONGEST_BATCH == 0) {
      unreportedBatches++;
    }
    sender.colour = colour;
    sender.received++;
    if (sender.missing > 0 && --sender.missing == 0 && --incompleteSenders == 0) {
      completed();
    }
  }

  @Override
  public void senderLost(int handle) {
    Sender sender = sender(handle);
    sender.lost = true;
    if (sender.unreported == 0) {
      sender.unreported = 1;
      sender.nextUnreported = firstUnreported;
      firstUnreported = sender;
    }
    if (sender.missing > 0) {
      sender.missing = 0;
      if (--incompleteSenders == 0) {
        completed();
      }
    }
  }

  private Sender sender(int handle) {
    Sender sender = senders.get(handle);
    if (sender == null) {
      sender = new Sender(handle);
      senders.add(handle, sender);
    }
    return sender;
  }

  @Override
  public final void lower(Bound<T> floor) {
    if (deferred != null) {
      deferred = deferred.min(floor);
    }
  }

  /** Writes the vector counter of what has arrived since the last one. */
  final void writeReceived(ControlWriter<T> out) {
    for (Sender sender = firstUnreported; sender != null; sender = sender.nextUnreported) {
      out.number(sender.handle).number(sender.lost ? VectorCounter.ALL : sender.unreported);
      sender.unreported = 0;
    }
    out.number(VectorCounter.NO_SENDER);
    firstUnreported = null;
    unreportedBatches = 0;
    splitBatch = false;
  }

  /** Reads the vector counter of what must arrive. */
  final void readOwed(ControlReader<T> in) {
    for (int handle; (handle = in.number()) != VectorCounter.NO_SENDER; ) {
      Sender sender = sender(handle);
      int count = in.number();
      sender.owed += count;
      int missing = count == VectorCounter.ALL ? Integer.MAX_VALUE : sender.owed - sender.received;
      if (missing > sender.missing && !sender.lost) {
        incompleteSenders += sender.missing == 0 ? 1 : 0;
        sender.missing = missing;
      }
    }
  }
}
