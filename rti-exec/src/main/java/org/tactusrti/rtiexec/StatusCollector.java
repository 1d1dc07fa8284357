package org.tactusrti.rtiexec;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/**
 * Asks every FedExec for its situation. One that is slow is shown as silent, and not asked twice.
 */
final class StatusCollector {
  private static final long PATIENCE_SECONDS = 5;

  private final Map<Execution, CompletableFuture<OperatorReply>> open = new ConcurrentHashMap<>();

  CompletableFuture<Situations> collect(Collection<Execution> executions) {
    List<CompletableFuture<Situation>> all = executions.stream().map(this::collect).toList();
    return CompletableFuture.allOf(all.toArray(CompletableFuture<?>[]::new))
        .thenApply(
            done ->
                Situations.newBuilder()
                    .addAllFederations(all.stream().map(CompletableFuture::join).toList())
                    .build());
  }

  private CompletableFuture<Situation> collect(Execution execution) {
    CompletableFuture<OperatorReply> reply =
        open.computeIfAbsent(
            execution,
            asked ->
                asked.operate(
                    OperatorRequest.newBuilder().setKind(OperatorRequest.Kind.STATUS).build()));
    Federation federation = execution.federation();
    return reply
        .whenComplete((answer, failure) -> open.remove(execution, reply))
        .thenApply(answer -> answer.getSituations().getFederations(0))
        .exceptionally(ended -> Situation.getDefaultInstance())
        .completeOnTimeout(Situation.getDefaultInstance(), PATIENCE_SECONDS, TimeUnit.SECONDS)
        .thenApply(
            situation ->
                situation.toBuilder()
                    .setName(federation.getName())
                    .setTimeType(federation.getTimeType())
                    .setGalt(federation.getGalt())
                    .build());
  }
}
