package org.tactusrti.benchmarks.galt;

/**
 * The conditions of one measurement.
 *
 * @param messages how many each federate sends in a step; each goes to all the others
 */
public record ExperimentPoint(Algorithm algorithm, double lookahead, int federates, int messages) {
  /** How far each request advances time. */
  public static final int STEP = 2;

  /** The timestamp of what is sent before the given step, counting from 0. */
  double stamp(int step) {
    return (double) step * STEP + lookahead;
  }

  String toArgument() {
    return algorithm.setting() + "/" + lookahead + "/" + federates + "/" + messages;
  }

  static ExperimentPoint parse(String argument) {
    String[] parts = argument.split("/", -1);
    return new ExperimentPoint(
        Algorithm.parse(parts[0]),
        Double.parseDouble(parts[1]),
        Integer.parseInt(parts[2]),
        Integer.parseInt(parts[3]));
  }
}
