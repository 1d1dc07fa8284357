package org.tactusrti.testkit.check;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * Checks that no reliable message is delivered twice, or after something that it led to: a later
 * message of its sender, a message from a federate that had heard of it, or the news of a later
 * call. It need not know who is to receive what. Each federate has a name, and each message a
 * number that is greater than those before.
 *
 * <p>A constrained federate holds messages back. For it, only messages in receive order are
 * compared, and only with each other.
 */
public final class CausalityChecker {
  private static final class Member {
    /** The messages that were sent before whatever it does next, as far as it can tell. */
    final BitSet known = new BitSet();

    final BitSet own = new BitSet();

    /** The messages that it may no longer receive, and what it has heard that came after each. */
    final BitSet overtaken = new BitSet();

    final Map<Integer, String> overtakers = new HashMap<>();

    /** It has been unconstrained since before the message of this number was sent. */
    int unconstrainedSince;

    Member copy() {
      Member copy = new Member();
      copy.known.or(known);
      copy.own.or(own);
      copy.overtaken.or(overtaken);
      copy.overtakers.putAll(overtakers);
      copy.unconstrainedSince = unconstrainedSince;
      return copy;
    }
  }

  private final Map<String, Member> members = new HashMap<>();

  /** By message, itself and those that led to it. These sets, and those of news, never change. */
  private final Map<Integer, BitSet> causes = new HashMap<>();

  /** By news, and by each federate that has a part in it, the messages that led to that part. */
  private final Map<Object, Map<String, BitSet>> news = new HashMap<>();

  private final BitSet inTimestampOrder = new BitSet();
  private int next;

  /** Takes on the state of another checker, for a save or a restore. */
  public void copyFrom(CausalityChecker saved) {
    saved.members.forEach((name, member) -> members.put(name, member.copy()));
    causes.putAll(saved.causes);
    saved.news.forEach((what, parts) -> news.put(what, new HashMap<>(parts)));
    inTimestampOrder.or(saved.inTimestampOrder);
    next = saved.next;
  }

  private Member member(String name) {
    return members.computeIfAbsent(name, first -> new Member());
  }

  /** The federate has asked to be constrained, or has stopped being so. */
  public void constrained(String name, boolean on) {
    member(name).unconstrainedSince = on ? Integer.MAX_VALUE : next;
  }

  /** The RTI has accepted a reliable message. */
  public void sent(String sender, int number, boolean timestampOrder) {
    Member member = member(sender);
    member.known.set(number);
    member.own.set(number);
    causes.put(number, (BitSet) member.known.clone());
    inTimestampOrder.set(number, timestampOrder);
    next = number + 1;
  }

  /**
   * The same for an update that may be split, so that to receive one part says nothing of others.
   */
  public void sentInParts(String sender, int number, boolean timestampOrder) {
    sent(sender, number, timestampOrder);
    requireNonNull(causes.get(number)).clear(number);
  }

  /** The federate is about to make a call of which others may hear by this news. */
  public void tells(String name, Object what) {
    news.computeIfAbsent(what, first -> new HashMap<>())
        .put(name, (BitSet) member(name).known.clone());
  }

  /**
   * Its last calls may never arrive, and then nobody can tell what it had heard. So the news of
   * them need only follow its own messages.
   */
  public void crashed(String name) {
    for (Map<String, BitSet> parts : news.values()) {
      parts.computeIfPresent(
          name,
          (same, known) -> {
            BitSet own = (BitSet) known.clone();
            own.and(member(name).own);
            return own;
          });
    }
  }

  /** A reliable message has been delivered. */
  public void received(String receiver, int number) {
    Member member = member(receiver);
    if (member.overtaken.get(number)) {
      throw new AssertionError(
          receiver + " received #" + number + " after " + member.overtakers.get(number));
    }
    BitSet before = requireNonNull(causes.get(number));
    member.known.or(before);
    if (!inTimestampOrder.get(number) || number >= member.unconstrainedSince) {
      overtake(member, before, "#" + number, !inTimestampOrder.get(number));
    }
  }

  /** A callback has brought news. */
  public void hears(String receiver, Object what) {
    Member member = member(receiver);
    for (BitSet before : news.getOrDefault(what, Map.of()).values()) {
      member.known.or(before);
      overtake(member, before, "the news of " + what, false);
    }
  }

  private void overtake(Member member, BitSet before, String by, boolean inReceiveOrder) {
    BitSet fresh = (BitSet) before.clone();
    fresh.andNot(member.overtaken);
    for (int number = fresh.nextSetBit(0); number >= 0; number = fresh.nextSetBit(number + 1)) {
      if (number >= member.unconstrainedSince
          || (inReceiveOrder && !inTimestampOrder.get(number))) {
        member.overtaken.set(number);
        member.overtakers.put(number, by);
      }
    }
  }
}
