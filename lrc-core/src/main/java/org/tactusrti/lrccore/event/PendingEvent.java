package org.tactusrti.lrccore.event;

/** An event that waits its turn, and changes the LRC's state only when it is taken. */
@FunctionalInterface
public interface PendingEvent {
  LrcEvent take();
}
