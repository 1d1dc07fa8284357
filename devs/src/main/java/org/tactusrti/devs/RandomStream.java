package org.tactusrti.devs;

import java.util.random.RandomGenerator;

/**
 * A repeatable stream of random numbers (SplitMix64). The distributions here use strict arithmetic,
 * so they give the same values on every JVM; those inherited may differ between Java releases.
 */
public final class RandomStream implements RandomGenerator {
  private static final long GAMMA = 0x9e3779b97f4a7c15L;

  private long state;

  /** A stream that depends on the seed and the name, and on nothing else. */
  public RandomStream(long seed, String name) {
    state = mix(seed);
    name.chars().forEach(c -> state = mix(state + GAMMA + c));
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public long nextLong() {
    state += GAMMA;
    return mix(state);
  }

  /** From {@code low} up to, but without, {@code high}. */
  public double uniform(double low, double high) {
    require(low <= high, "the low end of a range is above its high end");
    return low + (high - low) * nextDouble();
  }

  /** Exponential with this mean, which is one over the rate. */
  public double exponential(double mean) {
    require(mean >= 0, "the mean of an exponential distribution is negative or NaN");
    return mean * (0 - StrictMath.log1p(-nextDouble()));
  }

  /** The sum of {@code phases} exponentials, with this mean in all. */
  public double erlang(double mean, int phases) {
    require(phases > 0, "an Erlang distribution has at least one phase");
    double sum = 0;
    for (int i = 0; i < phases; i++) {
      sum += exponential(mean / phases);
    }
    return sum;
  }

  /** Normal with this mean and standard deviation. */
  public double normal(double mean, double deviation) {
    require(deviation >= 0, "a standard deviation is negative or NaN");
    return mean
        + deviation * StrictMath.sqrt(exponential(2)) * StrictMath.cos(uniform(0, 2 * Math.PI));
  }

  /** True with this probability. */
  public boolean chance(double probability) {
    require(probability >= 0 && probability <= 1, "a probability is not between 0 and 1");
    return nextDouble() < probability;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
