package org.tactusrti.benchmarks.growth;

import hla.rti1516e.exceptions.RTIexception;

/**
 * Work in bulk, whose cost should be proportional to its size.
 *
 * @param galt the GALT algorithm of its federation
 */
record BulkJob(String name, String galt, Script script) {
  /** Sets a federation up, calls {@link JobRun#start}, does the work, and awaits its callbacks. */
  @FunctionalInterface
  interface Script {
    void run(JobRun run, int size) throws RTIexception;
  }

  BulkJob(String name, Script script) {
    this(name, "mattern", script);
  }
}
