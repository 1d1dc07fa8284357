package org.tactusrti.benchmarks.devstone;

/** How the atomic models of a level are coupled. The names are spelt as in the literature. */
public enum Topology {
  /** Side by side, each fed by the level's input. */
  LI,
  /** As LI, and each also feeds the next. */
  HI,
  /** As HI, but fed by a second input, and each also feeds a second output. */
  HO,
  /** A row that feeds the level inside, and is fed by a triangle of further rows. */
  HOmod
}
