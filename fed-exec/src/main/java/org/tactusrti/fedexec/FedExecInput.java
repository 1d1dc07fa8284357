package org.tactusrti.fedexec;

import com.google.protobuf.ByteString;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.OperatorRequest;

/**
 * Something that happens to a federation. A {@link FedExecCore} that is given the same inputs in
 * the same order gives the same outputs. Whoever makes the inputs numbers the connections and the
 * requests, and the core numbers its timers.
 */
public sealed interface FedExecInput {
  /**
   * The first input. The process may use {@code memoryLimit} bytes, and holds {@code outside} of
   * them already.
   */
  record Created(Create create, long memoryLimit, MemoryBudget.Usage outside)
      implements FedExecInput {}

  record Opened(long connection, Limits limits) implements FedExecInput {}

  /**
   * If the core throws on a frame, the frame is a forgery, and the loss of its connection must
   * follow.
   */
  record Received(long connection, Packet packet) implements FedExecInput {}

  record Lost(long connection, String reason) implements FedExecInput {}

  /** A connection has other limits, is left unread because memory is short, or is read again. */
  record LinkChanged(long connection, Limits limits, boolean paused) implements FedExecInput {}

  /** What the rest of the process holds of the memory budget. */
  record MemoryChanged(MemoryBudget.Usage outside) implements FedExecInput {}

  /** Random bytes for the keys of direct links. They come before the first step of such a link. */
  record SecretDrawn(ByteString secret) implements FedExecInput {}

  record TimerFired(long timer) implements FedExecInput {}

  record OperatorAsked(long request, OperatorRequest content) implements FedExecInput {}

  /** Answered with a refusal if the federation has members. */
  record DestroyAsked(long request) implements FedExecInput {}

  /**
   * What the store of saves has answered to one call. The core asks while it takes another input,
   * so this follows that input in a journal, and a replay gives it to the core through a store.
   *
   * @param bytes what was read, or a size as eight bytes; empty for any other call
   * @param failure the message of the call's exception, or null if it succeeded
   */
  record StoreAnswered(ByteString bytes, @Nullable String failure) implements FedExecInput {}

  /** All frames that arrived together have been received. */
  record TurnEnded() implements FedExecInput {}

  /** The last input: the federation gives back its memory and closes its files. */
  record Closed() implements FedExecInput {}
}
