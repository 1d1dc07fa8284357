package org.tactusrti.devsfederate.session;

import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.NullFederateAmbassador;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Records the callbacks that every kind of federate waits for: those about the connection,
 * synchronization points, object names and time. A subclass takes the messages.
 */
@SuppressWarnings("rawtypes") // The standard declares its callbacks with the raw LogicalTime.
public class SessionCallbacks extends NullFederateAmbassador {
  /** The tag of each synchronization point that has been announced. */
  public final Map<String, byte[]> announced = new HashMap<>();

  /** For each point that all federates have achieved, how many of them reported failure. */
  public final Map<String, Integer> synchronizations = new HashMap<>();

  /**
   * For each object name whose reservation has been answered, whether it succeeded. A real-time
   * federate reads this on a second thread.
   */
  public final Map<String, Boolean> reservations = new ConcurrentHashMap<>();

  /** How many requests to regulate, to be constrained or to advance have no answer yet. */
  public int pendingTimeRequests;

  volatile @Nullable String lostBecause;
  private @Nullable LogicalTime<?, ?> time;

  /** The time that the last answer to a time request gave. */
  public final LogicalTime<?, ?> time() {
    return Objects.requireNonNull(time);
  }

  @Override
  public final void connectionLost(String reason) {
    lostBecause = reason;
  }

  @Override
  public final void announceSynchronizationPoint(String label, byte[] tag) {
    announced.put(label, tag == null ? new byte[0] : tag);
  }

  @Override
  public final void federationSynchronized(String label, FederateHandleSet failedFederates) {
    synchronizations.put(label, failedFederates.size());
  }

  @Override
  public final void objectInstanceNameReservationSucceeded(String name) {
    reservations.put(name, true);
  }

  @Override
  public final void objectInstanceNameReservationFailed(String name) {
    reservations.put(name, false);
  }

  @Override
  public final void timeConstrainedEnabled(LogicalTime granted) {
    timeAdvanceGrant(granted);
  }

  @Override
  public final void timeRegulationEnabled(LogicalTime granted) {
    timeAdvanceGrant(granted);
  }

  @Override
  public final void timeAdvanceGrant(LogicalTime granted) {
    time = granted;
    pendingTimeRequests--;
  }
}
