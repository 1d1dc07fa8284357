package org.tactusrti.rtiexec;

import java.util.concurrent.CompletableFuture;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;

/** A running FedExec, as the directory sees it. */
interface Execution {

  /**
   * Starts FedExecs. A start that fails does so with {@link Refused}, and leaves nothing behind.
   */
  @FunctionalInterface
  interface Starter {
    CompletableFuture<Execution> start(Create create);
  }

  /** What a joiner needs to know, its port included. */
  Federation federation();

  /** Ends it, or fails with {@link Refused} while it has members. */
  CompletableFuture<?> destroy();

  /** Serves an operator, or fails with {@link Refused}. */
  CompletableFuture<OperatorReply> operate(OperatorRequest request);

  /** Ends it whoever is joined, and returns once it has ended. */
  void stop();

  /** Completes when it has ended, for whatever reason. */
  CompletableFuture<?> ended();
}
