package org.tactusrti.galt;

/** The messages of one sender and one colour: an index of a vector counter. */
record Batch(int sender, int colour) {}
