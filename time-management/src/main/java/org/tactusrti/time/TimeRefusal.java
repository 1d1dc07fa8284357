package org.tactusrti.time;

import org.jspecify.annotations.Nullable;

/**
 * Time management has refused a call, and has changed nothing. Each edition of the API turns it
 * into its own exception of the same {@link Kind}.
 */
public final class TimeRefusal extends RuntimeException {
  /** The reasons for a refusal, each named after the standard's exception. */
  public enum Kind {
    ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED,
    ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED,
    COULD_NOT_CREATE_LOGICAL_TIME_FACTORY,
    IN_TIME_ADVANCING_STATE,
    INVALID_LOGICAL_TIME,
    INVALID_LOOKAHEAD,
    LOGICAL_TIME_ALREADY_PASSED,
    MESSAGE_CAN_NO_LONGER_BE_RETRACTED,
    REQUEST_FOR_TIME_CONSTRAINED_PENDING,
    REQUEST_FOR_TIME_REGULATION_PENDING,
    TIME_CONSTRAINED_ALREADY_ENABLED,
    TIME_CONSTRAINED_IS_NOT_ENABLED,
    TIME_REGULATION_ALREADY_ENABLED,
    TIME_REGULATION_IS_NOT_ENABLED
  }

  private final Kind kind;

  public TimeRefusal(Kind kind, String message) {
    this(kind, message, null);
  }

  public TimeRefusal(Kind kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
