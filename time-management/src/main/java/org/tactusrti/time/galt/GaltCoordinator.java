package org.tactusrti.time.galt;

import hla.rti1516e.LogicalTime;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * The side of a GALT algorithm that runs in the FedExec. Members are named by federate handle,
 * which is positive and never used twice.
 */
public interface GaltCoordinator<T extends LogicalTime<T, ?>> {

  /** A member has joined. It sends nothing counted before {@link #regulate}. */
  void join(int member);

  /** The member resigned or was lost. No more of its messages will be routed. */
  void leave(int member);

  /**
   * Called in place of {@link #leave} for a member that was lost and may have sent on direct links.
   * Its receivers may never get messages that were routed, and may get some that never will be.
   * Each of them that does not leave first is told {@link GaltMember#senderLost} once no more can
   * arrive. Until a receiver has reported its stance after that, a message at the lost member's
   * last promise may be on its way to it. That holds back the receiver's own GALT, and the others'
   * if the message would wake it.
   *
   * @param receivers present members, which the coordinator may keep
   */
  default void lose(int member, int[] receivers) {
    leave(member);
  }

  /**
   * The member now regulates, and may send from {@code floor} on. Every member has been told to
   * {@link GaltMember#lower} its bounds; those sent from now on must allow for the newcomer. All
   * that the member sent in an earlier period of regulation, data and control, has been handed
   * over.
   */
  void regulate(int member, Bound<T> floor);

  /**
   * The member no longer regulates, and all its messages have been routed. Control messages that it
   * sent before may still follow.
   */
  void deregulate(int member);

  /**
   * A regulator has sent a counted message, which is not yet routed. An algorithm that overrides
   * this keeps one faulty federate from sending into the past of the others.
   *
   * @throws IllegalArgumentException if no honest member could have sent it, which ends its link
   */
  default void check(int sender, int colour, T stamp) {}

  /**
   * Whether a counted message, not yet {@link #routed}, is of no use to its receiver before this
   * coordinator next sends it something. It then shares a write with that, and saves the receiver a
   * wake-up. A wrong yes delays the message by some milliseconds, and loses nothing.
   */
  default boolean canWait(int sender, int colour, int receiver, T stamp) {
    return false;
  }

  /** A counted message is on its way to a member, which on the hub is a constrained one. */
  void routed(int sender, int colour, int receiver, T stamp);

  /**
   * A counted message has been {@link #routed} to all its receivers, of which there may be none.
   */
  void handed(int sender, int colour);

  /**
   * A regulator has sent counted messages of one colour on direct links, each to all of the
   * receivers. Their least timestamp has passed {@link #check}. The default tells {@link #routed}
   * and {@link #handed} of each message.
   *
   * @param receivers present members, constrained or not, of which there may be none
   */
  default void routedDirect(int sender, int colour, T least, int count, int[] receivers) {
    for (int i = 0; i < count; i++) {
      for (int receiver : receivers) {
        routed(sender, colour, receiver, least);
      }
      handed(sender, colour);
    }
  }

  /**
   * A control message from a member.
   *
   * @throws IllegalArgumentException if no honest member could have sent it, which ends its link
   */
  void control(int member, ControlReader<T> message);

  /** All that arrived together has been handled: the moment to compute and send. */
  default void settle() {}

  /** What the FedExec offers the coordinator. */
  interface Host<T extends LogicalTime<T, ?>> {
    /** The ends of the federation's time. */
    TimeAxis<T> axis();

    /** Sends a member what {@code message} writes. */
    void send(int member, Consumer<ControlWriter<T>> message);

    /** Runs a task once, after a delay, and then calls {@link GaltCoordinator#settle}. */
    void after(Duration delay, Runnable task);
  }
}
