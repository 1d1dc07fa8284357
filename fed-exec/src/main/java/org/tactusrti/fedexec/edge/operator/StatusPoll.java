package org.tactusrti.fedexec.edge.operator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.ToLongFunction;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Standing;

/**
 * Asks every LRC where it stands. The FedExec cannot tell by itself, since a GALT algorithm's
 * messages are opaque to it. Whoever asks while an inquiry is open shares it.
 */
final class StatusPoll {
  /** An LRC answers even while its federate computes, so only a stopped process takes longer. */
  private static final Duration PATIENCE = Duration.ofSeconds(1);

  /** A rate is over at least this long, unless the federate has only just joined. */
  private static final long RATE_NANOS = 500_000_000;

  /** A member's latest answer, and the earlier one that its rates count from. */
  record Answer(Standing latest, Standing base, boolean current) {
    double rate(ToLongFunction<Standing> count) {
      long nanos = latest.getNanos() - base.getNanos();
      return !current || nanos <= 0
          ? 0
          : Math.max(0, count.applyAsLong(latest) - count.applyAsLong(base)) * 1e9 / nanos;
    }
  }

  private static final class History {
    Standing latest = Standing.getDefaultInstance();
    Standing base = latest;
    Standing nextBase = latest;
  }

  private final BiConsumer<Duration, Runnable> timer;
  private final Map<Link, History> histories = new HashMap<>();
  private final Set<Link> awaited = new HashSet<>();
  private final List<Runnable> askers = new ArrayList<>();
  private int serial;

  StatusPoll(BiConsumer<Duration, Runnable> timer) {
    this.timer = timer;
  }

  /** Runs {@code done} once all these have answered or left, or have had their time. */
  void open(Collection<? extends Link> members, Runnable done) {
    askers.add(done);
    if (askers.size() == 1) {
      int inquiry = ++serial;
      awaited.addAll(members);
      members.forEach(member -> member.send(Frame.newBuilder().setInquiry(inquiry)));
      timer.accept(
          PATIENCE,
          () -> {
            if (serial == inquiry) {
              close();
            }
          });
      closeIfAnswered();
    }
  }

  void hear(Link member, Standing standing) {
    History history = histories.computeIfAbsent(member, first -> new History());
    history.latest = standing;
    if (standing.getNanos() - history.nextBase.getNanos() >= RATE_NANOS) {
      history.base = history.nextBase;
      history.nextBase = standing;
    }
    if (standing.getInquiry() == serial && awaited.remove(member)) {
      closeIfAnswered();
    }
  }

  void left(Link member) {
    histories.remove(member);
    if (awaited.remove(member)) {
      closeIfAnswered();
    }
  }

  /** One that joined after the inquiry opened was not asked, and counts as answering. */
  Answer answerOf(Link member) {
    History history = histories.getOrDefault(member, new History());
    return new Answer(history.latest, history.base, !awaited.contains(member));
  }

  private void closeIfAnswered() {
    if (awaited.isEmpty()) {
      close();
    }
  }

  private void close() {
    List<Runnable> done = List.copyOf(askers);
    askers.clear();
    done.forEach(Runnable::run);
    awaited.clear();
  }
}
