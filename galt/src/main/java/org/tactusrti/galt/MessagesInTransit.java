package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.TimeAxis;

/**
 * The messages that have been routed to one member and that it has not acknowledged. They are kept
 * as batches: runs from one sender in one colour, each with its least timestamp.
 */
final class MessagesInTransit<T extends LogicalTime<T, ?>> {
  /** A member as a sender, which the records of all its receivers share. */
  static final class Source {
    final int handle;

    /** All its messages of earlier colours have been routed. */
    int openColour;

    /** Whether it has left, which closes all its colours. */
    boolean left;

    Source(int handle) {
      this.handle = handle;
    }
  }

  private static final class Batch<T extends LogicalTime<T, ?>> extends BoundHeap.Entry<T> {
    final int colour;

    /** The count of its link at its last message. */
    int end;

    @Nullable Batch<T> next;

    Batch(int colour, Bound<T> stamp) {
      super(stamp);
      this.colour = colour;
    }
  }

  /** One sender's batches, oldest first. */
  private static final class Link<T extends LogicalTime<T, ?>> {
    final Source source;

    /** How many messages have been routed, how many acknowledged, and how many stated as owed. */
    int routed;

    int acknowledged;
    int stated;
    @Nullable Batch<T> oldest;
    @Nullable Batch<T> newest;

    /** The first batch that no update has told the member to wait for. */
    @Nullable Batch<T> unstated;

    /** Whether it is in the list of links that may have such a batch. */
    boolean listed;

    @Nullable Link<T> nextListed;

    Link(Source source) {
      this.source = source;
    }
  }

  private final HandleTable<Link<T>> links = new HandleTable<>();
  private final BoundHeap<T, Batch<T>> batches;
  private @Nullable Link<T> firstListed;

  MessagesInTransit(TimeAxis<T> axis) {
    batches = new BoundHeap<>(axis);
  }

  /** The least timestamp, or the end of time if there is no message. */
  Bound<T> least() {
    return batches.least();
  }

  /** The least timestamp of the batch that such a message would join, or null if there is none. */
  @Nullable Bound<T> leastOf(int sender, int colour) {
    Link<T> link = links.get(sender);
    Batch<T> batch = link == null ? null : link.newest;
    return batch != null && batch.colour == colour ? batch.bound : null;
  }

  void add(Source source, int colour, Bound<T> stamp) {
    Link<T> link = links.get(source.handle);
    if (link == null) {
      link = new Link<>(source);
      links.add(source.handle, link);
    }
    Batch<T> batch = link.newest;
    if (batch == null || batch.colour != colour) {
      batch = new Batch<>(colour, stamp);
      if (link.newest == null) {
        link.oldest = batch;
      } else {
        link.newest.next = batch;
      }
      link.newest = batch;
      batches.put(batch, stamp);
    } else if (!stamp.reaches(batch.bound)) {
      batches.put(batch, stamp);
    }
    batch.end = ++link.routed;
    if (link.unstated == null) {
      link.unstated = batch;
      list(link);
    }
  }

  private void list(Link<T> link) {
    if (!link.listed) {
      link.listed = true;
      link.nextListed = firstListed;
      firstListed = link;
    }
  }

  /** The member has received this many more messages from a sender. */
  void acknowledge(int sender, int count) {
    Link<T> link = links.get(sender);
    if (link == null) {
      return;
    }
    link.acknowledged += count;
    Batch<T> batch = link.oldest;
    for (; batch != null && link.acknowledged - batch.end >= 0; batch = batch.next) {
      batches.remove(batch);
      if (batch.equals(link.unstated)) {
        link.unstated = batch.next;
      }
    }
    link.oldest = batch;
    if (batch == null) {
      link.newest = null;
      if (link.source.left) {
        links.remove(sender);
      }
    }
  }

  /** Forgets a sender that has left, unless that must wait for an acknowledgement. */
  void senderLeft(int sender) {
    Link<T> link = links.get(sender);
    if (link != null && link.oldest == null) {
      links.remove(sender);
    }
  }

  /**
   * Writes the vector counter of what the member must hold before it applies {@code galt}. That is
   * each batch of a closed colour. An open one lies above its sender's promise, unless the sender
   * has miscounted, and then the member must hold it too.
   */
  void writeOwed(Bound<T> galt, ControlWriter<T> out) {
    Link<T> link = firstListed;
    firstListed = null;
    while (link != null) {
      Source source = link.source;
      Batch<T> last = null;
      for (Batch<T> batch = link.unstated; batch != null; batch = batch.next) {
        if (batch.colour - source.openColour < 0 || source.left || !batch.bound.reaches(galt)) {
          last = batch;
        }
      }
      if (last != null) {
        out.number(source.handle).number(last.end - link.stated);
        link.stated = last.end;
        link.unstated = last.next;
      }
      Link<T> next = link.nextListed;
      link.nextListed = null;
      link.listed = false;
      if (link.unstated != null) {
        list(link);
      }
      link = next;
    }
    out.number(Mattern.NO_SENDER);
  }
}
