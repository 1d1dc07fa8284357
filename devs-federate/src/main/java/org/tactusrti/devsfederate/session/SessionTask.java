package org.tactusrti.devsfederate.session;

import hla.rti1516e.exceptions.RTIexception;

/**
 * Work that a federate does in steps. A step never waits for a callback: the {@link RtiSession}
 * evokes callbacks between steps. So one thread can run the tasks of many federates by turns.
 *
 * @param <E> what the task throws when it fails
 */
public interface SessionTask<E extends Exception> {
  Progress step() throws RTIexception, E;

  /** What the task is waiting for, in words that can follow "waiting for". */
  String awaited();
}
