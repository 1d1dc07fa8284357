package org.tactusrti.benchmarks.growth;

import hla.rti1516e.exceptions.RTIexception;

/**
 * Work in bulk, whose cost should be proportional to its size.
 *
 * @param galt the GALT algorithm of its federation
 */
record Job(String name, String galt, Script script) {
  /** Sets a federation up, calls {@link Trial#start}, does the work, and awaits its callbacks. */
  @FunctionalInterface
  interface Script {
    void run(Trial trial, int size) throws RTIexception;
  }

  Job(String name, Script script) {
    this(name, "mattern", script);
  }
}
