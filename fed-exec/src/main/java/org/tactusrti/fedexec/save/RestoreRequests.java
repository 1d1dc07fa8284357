package org.tactusrti.fedexec.save;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.federation.Member;
import org.tactusrti.fedexec.state.FederationConfig;
import org.tactusrti.wire.Text;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.RestoreStep;

/**
 * Decides on requests to restore, one at a time. A large save takes many turns to check, and the
 * federation runs on meanwhile, since a request that is refused must have no effect.
 */
final class RestoreRequests {
  /** Starts to load a save for the members that there are now. */
  @FunctionalInterface
  interface Opener {
    SaveLoader open(String label) throws IOException;
  }

  private record Check(Member requester, SaveLoader loader) {}

  private final Opener opener;
  private final FederationConfig config;
  private final BiConsumer<Member, SaveLoader> accept;

  /** By each member's handle, how many of its requests it has not been told the answer to. */
  private final Map<Integer, Integer> unconfirmed = new HashMap<>();

  private @Nullable Check check;

  /**
   * Starts with none.
   *
   * @param accept takes the requester and the finished loader of a request that succeeds
   */
  RestoreRequests(Opener opener, FederationConfig config, BiConsumer<Member, SaveLoader> accept) {
    this.opener = opener;
    this.config = config;
    this.accept = accept;
  }

  /**
   * Takes a request.
   *
   * @param obstacle why no restore can begin now, if there is such a reason
   */
  void add(Member requester, String label, @Nullable String obstacle) {
    unconfirmed.merge(requester.handle, 1, Integer::sum);
    if (obstacle != null) {
      refuse(requester, label, obstacle);
    } else if (check != null) {
      refuse(
          requester,
          label,
          "a request of " + Text.quote(check.requester().name) + " is being checked");
    } else {
      start(requester, label);
    }
  }

  private void start(Member requester, String label) {
    try {
      check = new Check(requester, opener.open(label));
    } catch (IOException e) {
      refuse(requester, label, String.valueOf(e.getMessage()));
      return;
    }
    proceed(check);
  }

  private void proceed(Check started) {
    if (!started.equals(check)) {
      return;
    }
    try {
      if (started.loader().proceed()) {
        check = null;
        accept.accept(started.requester(), started.loader());
      } else {
        config.timer().accept(Duration.ZERO, () -> proceed(started));
      }
    } catch (IOException e) {
      refuseChecked(String.valueOf(e.getMessage()));
    }
  }

  /** Refuses the request that is being checked, if there is one. */
  void refuseChecked(String reason) {
    Check ended = cancel();
    if (ended != null) {
      refuse(ended.requester(), ended.loader().label(), reason);
    }
  }

  private void refuse(Member requester, String label, String reason) {
    String why = "cannot restore " + Text.quote(label) + ": " + Text.oneLine(reason);
    config.log(why);
    requester.link.send(
        Frame.newBuilder()
            .setRestore(
                RestoreStep.newBuilder()
                    .setKind(RestoreStep.Kind.REFUSED)
                    .setLabel(label)
                    .setDetail(why)));
  }

  /** A check holds for the members and modules that it started with, so it starts again. */
  void joined() {
    Check ended = cancel();
    if (ended != null) {
      start(ended.requester(), ended.loader().label());
    }
  }

  void left(Member member) {
    unconfirmed.remove(member.handle);
    Check ended = cancel();
    if (ended != null && ended.requester().handle != member.handle) {
      start(ended.requester(), ended.loader().label());
    }
  }

  private @Nullable Check cancel() {
    Check ended = check;
    check = null;
    if (ended != null) {
      ended.loader().close();
    }
    return ended;
  }

  /** The member has had the callback that answers its oldest request. */
  void confirmed(Member member) {
    unconfirmed.computeIfPresent(member.handle, (handle, count) -> count == 1 ? null : count - 1);
  }

  boolean isPending(Member member) {
    return unconfirmed.containsKey(member.handle);
  }

  /** Drops all requests, without an answer. */
  void clear() {
    cancel();
    unconfirmed.clear();
  }
}
