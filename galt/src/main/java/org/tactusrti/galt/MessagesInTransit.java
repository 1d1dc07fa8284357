package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.TimeAxis;

/**
 * The messages that have been routed to one member and that it has not acknowledged. They are kept
 * as batches: runs from one sender in one colour, each with its least timestamp.
 *
 * <p>A message on a direct link may be acknowledged before it is routed, and then makes no batch.
 * What a lost sender may have sent and not reported is one more batch, of unknown length.
 */
final class MessagesInTransit<T extends LogicalTime<T, ?>> {
  /** A member as a sender, which the records of all its receivers share. */
  static final class Source {
    final int handle;

    /** The member must hold all its messages of earlier colours before a GALT applies. */
    int openColour;

    /** Whether it has left, which closes all its colours. */
    boolean left;

    Source(int handle) {
      this.handle = handle;
    }
  }

  private static final class Batch<T extends LogicalTime<T, ?>> extends BoundHeap.Entry<T> {
    final int colour;

    /** The count of its channel at its last message. */
    int end;

    @Nullable Batch<T> next;

    Batch(int colour, Bound<T> stamp) {
      super(stamp);
      this.colour = colour;
    }
  }

  /** One sender's batches, oldest first. */
  private static final class Channel<T extends LogicalTime<T, ?>> {
    final Source source;

    /** How many messages have been routed, how many acknowledged, and how many stated as owed. */
    int routed;

    int acknowledged;
    int stated;
    @Nullable Batch<T> oldest;
    @Nullable Batch<T> newest;

    /** The first batch that the member has not been told to wait for. */
    @Nullable Batch<T> unstated;

    /** The last batch that was acknowledged before it was routed. It is not in the heap. */
    @Nullable Batch<T> early;

    /** What a lost sender may have sent and not reported. */
    @Nullable Batch<T> unreported;

    /** Whether the member has been told to wait for a batch that it has not acknowledged. */
    boolean owing;

    /** Whether it is in the list of channels that may have something to state. */
    boolean listed;

    @Nullable Channel<T> nextListed;

    Channel(Source source) {
      this.source = source;
    }
  }

  private final HandleTable<Source> sources;
  private final HandleTable<Channel<T>> channels = new HandleTable<>();
  private final BoundHeap<T, Batch<T>> batches;
  private final Bound<T> end;
  private @Nullable Channel<T> firstListed;
  private int owingChannels;

  /**
   * Starts with no message.
   *
   * @param sources the present members, which the coordinator keeps up to date
   */
  MessagesInTransit(TimeAxis<T> axis, HandleTable<Source> sources) {
    this.sources = sources;
    batches = new BoundHeap<>(axis);
    end = axis.end();
  }

  /** The least timestamp, or the end of time if there is no message. */
  Bound<T> least() {
    return batches.least();
  }

  /** The least timestamp of the batch that such a message would join, or null if there is none. */
  @Nullable Bound<T> leastOf(int sender, int colour) {
    Channel<T> channel = channels.get(sender);
    Batch<T> batch = channel == null ? null : channel.newest;
    return batch != null && batch.colour == colour ? batch.bound : null;
  }

  /** Whether any message has a colour other than this. */
  boolean hasOtherThan(int colour) {
    Batch<T> batch;
    for (int i = 0; (batch = batches.at(i)) != null; i++) {
      if (batch.colour != colour) {
        return true;
      }
    }
    return false;
  }

  /** Whether the member has yet to acknowledge something that it was told to wait for. */
  boolean isOwing() {
    return owingChannels > 0;
  }

  /** Adds messages, and returns a bound on those of their batch that are not acknowledged. */
  Bound<T> add(Source source, int colour, Bound<T> least, int count) {
    Channel<T> channel = channels.get(source.handle);
    if (channel == null) {
      channel = open(source);
    }
    channel.routed += count;
    Batch<T> batch = channel.newest;
    if (batch == null || batch.colour != colour) {
      batch = new Batch<>(colour, least);
      // One report may list its messages out of order, so those acknowledged need not be these.
      if (channel.early != null && channel.early.colour == colour) {
        batch.bound = least.min(channel.early.bound);
      }
      if (channel.acknowledged - channel.routed >= 0) {
        channel.early = batch;
        return end;
      }
      channel.early = null;
      if (channel.newest == null) {
        channel.oldest = batch;
      } else {
        channel.newest.next = batch;
      }
      channel.newest = batch;
      batches.put(batch, batch.bound);
    } else if (!least.reaches(batch.bound)) {
      batches.put(batch, least);
    }
    batch.end = channel.routed;
    if (channel.unstated == null) {
      channel.unstated = batch;
      list(channel);
    }
    return batch.bound;
  }

  private Channel<T> open(Source source) {
    Channel<T> channel = new Channel<>(source);
    channels.add(source.handle, channel);
    return channel;
  }

  private void list(Channel<T> channel) {
    if (!channel.listed) {
      channel.listed = true;
      channel.nextListed = firstListed;
      firstListed = channel;
    }
  }

  private void requireDeparted(int sender) {
    if (sources.get(sender) != null) {
      throw new IllegalArgumentException(
          "a federate reports the loss of federate " + sender + ", which is still joined");
    }
  }

  /** Takes the {@link VectorCounter} of what the member has received. */
  void acknowledge(int[] received) {
    for (int i = 0, sender; (sender = received[i]) != VectorCounter.NO_SENDER; i += 2) {
      Channel<T> channel = channels.get(sender);
      if (received[i + 1] == VectorCounter.ALL) {
        requireDeparted(sender);
        if (channel != null) {
          close(channel);
        }
      } else if (channel != null) {
        acknowledge(channel, received[i + 1]);
      } else {
        Source source = sources.get(sender);
        if (source != null) {
          open(source).acknowledged = received[i + 1];
        }
      }
    }
  }

  private void acknowledge(Channel<T> channel, int count) {
    channel.acknowledged += count;
    Batch<T> batch = channel.oldest;
    for (; batch != null && channel.acknowledged - batch.end >= 0; batch = batch.next) {
      batches.remove(batch);
      if (batch.equals(channel.unstated)) {
        channel.unstated = batch.next;
      }
    }
    channel.oldest = batch;
    if (batch == null) {
      channel.newest = null;
    }
    if (channel.unreported == null) {
      if (channel.owing && channel.acknowledged - channel.stated >= 0) {
        channel.owing = false;
        owingChannels--;
      }
      if (batch == null && channel.source.left) {
        channels.remove(channel.source.handle);
      }
    }
  }

  /** Forgets a lost sender, of whose messages no more can reach the member. */
  private void close(Channel<T> channel) {
    if (channel.unreported != null) {
      batches.remove(channel.unreported);
      channel.unreported = null;
    }
    acknowledge(channel, channel.routed - channel.acknowledged);
  }

  /**
   * A lost sender may have sent the member any number of further messages, from {@code promise} on.
   */
  void senderLost(Source source, Bound<T> promise) {
    Channel<T> channel = channels.get(source.handle);
    if (channel == null) {
      channel = open(source);
    }
    if (channel.unreported == null) {
      channel.unreported = new Batch<>(source.openColour, promise);
      batches.put(channel.unreported, promise);
      list(channel);
    }
  }

  /** Forgets a sender that has left, unless that must wait for an acknowledgement. */
  void senderLeft(int sender) {
    Channel<T> channel = channels.get(sender);
    if (channel != null && channel.oldest == null && channel.unreported == null) {
      channels.remove(sender);
    }
  }

  /**
   * Writes the {@link VectorCounter} of what the member must hold before it applies {@code galt}.
   * That is each batch of a closed colour. An open one lies above its sender's promise, unless the
   * sender has miscounted, and then the member must hold it too.
   */
  void writeOwed(Bound<T> galt, ControlWriter<T> out) {
    Channel<T> channel = firstListed;
    firstListed = null;
    while (channel != null) {
      Source source = channel.source;
      Batch<T> last = null;
      for (Batch<T> batch = channel.unstated; batch != null; batch = batch.next) {
        if (batch.colour - source.openColour < 0 || source.left || !batch.bound.reaches(galt)) {
          last = batch;
        }
      }
      if (channel.unreported != null) {
        out.number(source.handle).number(VectorCounter.ALL);
        channel.unstated = null;
      } else if (last != null) {
        out.number(source.handle).number(last.end - channel.stated);
        channel.stated = last.end;
        channel.unstated = last.next;
      }
      if (!channel.owing && (last != null || channel.unreported != null)) {
        channel.owing = true;
        owingChannels++;
      }
      Channel<T> next = channel.nextListed;
      channel.nextListed = null;
      channel.listed = false;
      if (channel.unstated != null) {
        list(channel);
      }
      channel = next;
    }
    out.number(VectorCounter.NO_SENDER);
  }
}
