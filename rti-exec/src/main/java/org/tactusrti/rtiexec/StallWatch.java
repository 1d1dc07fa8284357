package org.tactusrti.rtiexec;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.net.ServiceThread;
import org.tactusrti.wire.proto.Situation;
import org.tactusrti.wire.proto.Situations;

/**
 * Asks for the status of all federations at intervals, and logs once each wait of a federate that
 * has lasted the stall time.
 */
final class StallWatch {
  /** How many times the status is asked for in one stall time. */
  static final int CHECKS = 4;

  private final Duration stall;
  private final Consumer<String> log;
  private Map<List<String>, Integer> seen = Map.of();

  StallWatch(Duration stall, Consumer<String> log) {
    this.stall = stall;
    this.log = log;
  }

  void start(ServiceThread serviceThread, Supplier<CompletableFuture<Situations>> status) {
    serviceThread.after(
        stall.dividedBy(CHECKS),
        () -> {
          var unused =
              status
                  .get()
                  .thenAcceptAsync(
                      found -> {
                        check(found);
                        start(serviceThread, status);
                      },
                      serviceThread);
        });
  }

  void check(Situations situations) {
    Map<List<String>, Integer> now = new HashMap<>();
    for (Situation federation : situations.getFederationsList()) {
      for (Situation.Member member : federation.getMembersList()) {
        for (Situation.Wait wait : member.getWaitsList()) {
          List<String> key = List.of(federation.getName(), wait.getId());
          int checks = Math.min(CHECKS + 1, seen.getOrDefault(key, -1) + 1);
          now.put(key, checks);
          if (checks == CHECKS) {
            log.accept(
                "federation "
                    + Text.quote(federation.getName())
                    + ": after "
                    + Text.seconds(stall)
                    + ", "
                    + wait.getSentence());
          }
        }
      }
    }
    seen = now;
  }
}
