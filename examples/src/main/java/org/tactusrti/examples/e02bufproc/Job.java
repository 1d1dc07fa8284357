package org.tactusrti.examples.e02bufproc;

/** A record crosses from one federate to another as it is, with no encoder to write. */
record Job(int number, double arrival) {}
