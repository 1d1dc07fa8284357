package org.tactusrti.lrccore.callback;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.objectmodel.Switch;
import org.tactusrti.wire.DataMessage;

/** Something other than a message that a federate has yet to be told. */
@SuppressWarnings("ArrayRecordComponent") // Notices are never compared.
public sealed interface Notice {
  /** The object whose discovery this must not overtake, or 0. */
  default long subject() {
    return 0;
  }

  /** The answer to the registration of a synchronization point. It has a reason if that failed. */
  record PointAnswer(String label, @Nullable String reason) implements Notice {}

  record PointAnnouncement(String label, byte[] tag) implements Notice {}

  /** All have achieved a synchronization point, and these federates without success. */
  record PointOutcome(String label, List<Integer> failed) implements Notice {}

  /**
   * The answer to a reservation.
   *
   * @param inUse those of the reserved names that an existing object still has
   * @param multiple whether the federate called the service for a set of names
   */
  record NamesAnswer(
      List<String> reserved, List<String> refused, List<String> inUse, boolean multiple)
      implements Notice {}

  record Discovery(long subject, String name, int knownClass, int registeredClass)
      implements Notice {}

  record ValuesWanted(long object, List<Integer> attributes, byte[] tag) implements Notice {}

  /**
   * An advisory about a class, or about attributes of an object.
   *
   * @param kind the switch that asks for it
   * @param rate empty for the default rate
   */
  record Advice(
      Switch kind, boolean on, int classHandle, long subject, List<Integer> attributes, String rate)
      implements Notice {}

  /**
   * A change or a query of a transportation type, or the answer to one.
   *
   * @param interactionClass 0 if it is about attributes of an object
   * @param federate whose interactions a query is about
   */
  record TransportationType(
      boolean query,
      long object,
      List<Integer> attributes,
      int interactionClass,
      int federate,
      boolean bestEffort)
      implements Notice {}

  /**
   * A step in a transfer of ownership, or the answer to a query.
   *
   * @param ifAvailable which of the two kinds of acquisition this answers
   * @param owner in the answer to a query: a federate, 0 for the RTI, or {@link #NOBODY}
   */
  record OwnershipNews(
      Kind kind, long subject, List<Integer> attributes, byte[] tag, boolean ifAvailable, int owner)
      implements Notice {
    public static final int NOBODY = -1;

    /** The protocol has the same names, and explains them. */
    public enum Kind {
      OFFERED,
      CONFIRMATION_WANTED,
      ACQUIRED,
      UNAVAILABLE,
      RELEASE_WANTED,
      CANCELLED,
      OWNER,
      GIVEN,
      TAKEN,
      RESUMED
    }
  }

  /** The retraction of a message that has been delivered. */
  record Retraction(DataMessage message) implements Notice {}

  /** The RTI cannot do what it was asked, and the standard has no callback for that. */
  record Failure(String reason) implements Notice {}
}
