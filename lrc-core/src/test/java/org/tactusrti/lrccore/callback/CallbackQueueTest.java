package org.tactusrti.lrccore.callback;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.tactusrti.lrccore.event.FederationEvent;
import org.tactusrti.lrccore.event.LrcEvent;
import org.tactusrti.lrccore.service.HlaService;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.DataMessageWriter;

/** A message is known by its serial, and a notice by its text. */
class CallbackQueueTest {
  private static final int WEIGHT = 500;
  private final CallbackQueue queue = new CallbackQueue();
  private final Federate federate = new Federate();

  private final class Federate implements CallbackQueue.Time, CallbackQueue.Notices {
    boolean accepts = true;
    boolean grantIsReady;

    @Override
    public boolean acceptsReceiveOrder() {
      return accepts;
    }

    @Override
    public LrcEvent receive(DataMessage message) {
      return told("message " + message.serial);
    }

    @Override
    public boolean isReady() {
      return grantIsReady;
    }

    @Override
    public LrcEvent poll() {
      grantIsReady = false;
      return told("grant");
    }

    @Override
    public boolean mustWait(Notice notice) {
      return queue.waiting().hasDelete(notice.subject());
    }

    @Override
    public @Nullable LrcEvent take(Notice notice) {
      String name = ((Notice.Discovery) notice).name();
      return name.isEmpty() ? null : told(name);
    }

    private LrcEvent told(String what) {
      return new FederationEvent.Failed(HlaService.CONNECTION_LOST, what);
    }
  }

  private static DataMessage message(DataMessage.Kind kind, long serial) {
    DataMessageWriter writer = new DataMessageWriter().start(kind, 2, 7);
    writer.serial = serial;
    return writer.finish();
  }

  private void post(long serial) {
    queue.post(message(DataMessage.Kind.UPDATE, serial));
  }

  private void post(String notice, long object) {
    queue.postNotice(new Notice.Discovery(object, notice, 1, 1), WEIGHT);
  }

  private @Nullable String next() {
    return queue.next(federate, federate) instanceof FederationEvent.Failed told
        ? told.reason()
        : null;
  }

  private List<String> all() {
    List<String> all = new ArrayList<>();
    for (String each = next(); each != null; each = next()) {
      all.add(each);
    }
    return all;
  }

  @Test
  void noticesAndMessagesKeepTheOrderOfTheirArrival() {
    post(1);
    post("jet", 8);
    post("", 9);
    post(2);
    assertThat(all()).containsExactly("message 1", "jet", "message 2");
    assertThat(queue.weight(true)).isZero();
  }

  @Test
  void noticesPassTheMessagesThatTimeBars() {
    federate.accepts = false;
    post(1);
    post("jet", 8);
    assertThat(queue.weight(false)).isEqualTo(WEIGHT);
    assertThat(all()).containsExactly("jet");
    assertThat(queue.isReady(federate)).isFalse();
    federate.accepts = true;
    assertThat(all()).containsExactly("message 1");
  }

  @Test
  void aGrantFollowsWhatHadArrivedButNotAStreamOfLaterMessages() {
    post(1);
    post(2);
    federate.grantIsReady = true;
    assertThat(next()).isEqualTo("message 1");
    post(3);
    assertThat(all()).containsExactly("message 2", "grant", "message 3");
  }

  @Test
  void aRenewedCutOffLetsLaterMessagesGoFirst() {
    post(1);
    federate.grantIsReady = true;
    assertThat(next()).isEqualTo("message 1");
    post(2);
    queue.renewCutOff();
    assertThat(all()).containsExactly("message 2", "grant");
  }

  @Test
  void aDeferredNoticeKeepsItsPlaceAmongTheMessages() {
    federate.accepts = false;
    queue.post(message(DataMessage.Kind.DELETE, 1));
    post("jet", 7);
    post(2);
    assertThat(all()).isEmpty();
    assertThat(queue.waiting().hasNotice(7)).isTrue();
    assertThat(queue.waiting().discoveryOf("jet")).isEqualTo(7);
    federate.accepts = true;
    assertThat(all()).containsExactly("message 1", "jet", "message 2");
    assertThat(queue.waiting().hasNotice(7)).isFalse();
    assertThat(queue.weight(true)).isZero();
  }

  @Test
  void aRetractionTakesOutEveryPartOfItsMessage() {
    post(1);
    post(2);
    post(2);
    queue.withdraw(message(DataMessage.Kind.RETRACTION, 2));
    post(3);
    post(4);
    queue.withdraw(message(DataMessage.Kind.RETRACTION, 3));
    assertThat(all()).containsExactly("message 1", "message 4");
  }

  @Test
  void aReplacedNoticeKeepsItsPlace() {
    post("jet", 8);
    post("van", 9);
    post(1);
    queue.replaceNotices(
        notice -> notice.subject() == 8 ? new Notice.Discovery(8, "glider", 1, 1) : null);
    assertThat(queue.weight(false)).isEqualTo(WEIGHT);
    assertThat(all()).containsExactly("glider", "message 1");
  }
}
