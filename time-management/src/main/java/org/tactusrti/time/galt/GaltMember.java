package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.util.function.Consumer;

/**
 * The side of a GALT algorithm that runs in a federate's LRC, from join to resign. For a save at a
 * logical time the FedExec runs one too, as a constrained member that asks for that time.
 *
 * <p>Reliable timestamp-order messages and retractions are <em>counted</em>: both ends hear of
 * each. Best-effort messages are not, so that losing one holds nothing up.
 */
public interface GaltMember<T extends LogicalTime<T, ?>> {

  /**
   * The federate is sending a counted message.
   *
   * @return its colour: any number, which the coordinator and the receivers are told
   */
  int sending(T stamp);

  /** A counted message has arrived, and {@link Host#stance} already reflects it. */
  void received(int sender, int colour, T stamp);

  /**
   * No more will arrive from a sender that was lost, whatever the coordinator has counted. This
   * follows {@link GaltCoordinator#lose}, but control messages sent before that may still come.
   */
  default void senderLost(int sender) {}

  /** The federate's {@link Host#stance} changed for a reason other than a message's arrival. */
  void changed();

  /** Runs {@code done}, now or later, when GALT is as current as this algorithm makes it. */
  default void refresh(Runnable done) {
    done.run();
  }

  /**
   * A new regulator may send from {@code floor} on. No bound from an earlier control message may be
   * given to {@link Host#galt} any longer, except lowered to this.
   */
  void lower(Bound<T> floor);

  /** A control message from the coordinator. */
  void control(ControlReader<T> message);

  /** All that arrived together has been handled. */
  default void settle() {}

  /** What TIME offers the member. */
  interface Host<T extends LogicalTime<T, ?>> {
    /** The ends of the federation's time. */
    TimeAxis<T> axis();

    /** The federate's present stance. TIME keeps the promise in every stance that it hands out. */
    Stance<T> stance();

    /** Whether the federate is constrained, or has asked to be. If not, it waits for no GALT. */
    default boolean isConstrained() {
      return true;
    }

    /** Sends the coordinator what {@code message} writes. */
    void send(Consumer<ControlWriter<T>> message);

    /**
     * Declares that every counted message below {@code galt} has arrived, and so has every
     * retraction at its very time: a closed bound lets messages at that time be delivered.
     */
    void galt(Bound<T> galt);

    /**
     * The next {@link #galt} is late because a message was still on its way. It changes nothing but
     * a metric: if that GALT ends an advance, the grant is counted as one that waited.
     */
    default void awaitsTransientMessage() {}

    /** Answers the {@link Stance.Petition} with this serial. Repeats are ignored. */
    void answer(int petition, boolean accepted);

    /** Gives up on the federate's present request, and tells it why and what to do. */
    void fail(String reason);
  }
}
