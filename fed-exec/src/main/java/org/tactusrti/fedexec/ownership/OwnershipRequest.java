package org.tactusrti.fedexec.ownership;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.function.Predicate;
import org.tactusrti.routing.scope.TimestampedDelete;

/**
 * A federate's request to change who owns some attributes of an object.
 *
 * @param removedBy with {@code SUSPEND}, picks the deletes that the federate has been told of
 */
public record OwnershipRequest(
    Kind kind,
    long object,
    List<Integer> attributes,
    ByteString tag,
    boolean ifAvailable,
    Predicate<TimestampedDelete> removedBy) {
  /** The service. */
  public enum Kind {
    DIVEST,
    OFFER,
    CANCEL_OFFER,
    /** Answered with the attributes that nobody wants. If there are any, nothing is divested. */
    CONFIRM,
    /** Answered with the attributes that were divested. */
    DIVEST_IF_WANTED,
    ACQUIRE,
    CANCEL_ACQUISITION,
    DENY,
    /** Gives up the attributes, and any claim to them. */
    WITHDRAW,
    /** Takes an attribute from its owner, by order of the management object model. */
    SEIZE,
    /**
     * A delete that may yet be retracted has removed the object. The federate keeps only these
     * attributes.
     */
    SUSPEND,
    /** That delete has been retracted, and the federate owns these attributes again. */
    RESUME
  }
}
