package org.tactusrti.devsfederate.converter;

import static java.util.Objects.requireNonNull;

import org.tactusrti.devs.RandomStream;

/**
 * A model that cannot be stepped, only asked: it works a request through and says how long it took.
 */
@FunctionalInterface
public interface Server<Q, R> {
  /**
   * A result, and the simulated time from the request to it.
   *
   * @param serviceTime includes any wait within the server
   */
  record Reply<R>(R result, double serviceTime) {
    public Reply {
      requireNonNull(result, "the result of a reply cannot be null");
    }
  }

  /**
   * Serves one request, taking as much real time as it needs. Calls come one at a time, in order.
   *
   * @param now the simulated time of the request
   * @param random the converter's own stream, so that the run's seed reaches the server
   */
  Reply<R> serve(Q request, double now, RandomStream random) throws Exception;
}
