package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * The Chandy-Misra-Bryant algorithm. Whenever a regulator's promise rises it tells every other
 * member in a null message, and a member's GALT is the least promise that it holds. The coordinator
 * only relays. Members that wait for their next message creep forward a lookahead at a time, so
 * this is a baseline, and it fails with the reason where creeping cannot get there.
 */
public final class NullMessage implements GaltAlgorithm {
  private final int rounds;

  public NullMessage() {
    this(10_000);
  }

  private NullMessage(int rounds) {
    this.rounds = rounds;
  }

  @Override
  public String name() {
    return "null-message";
  }

  @Override
  public GaltAlgorithm with(String option, String value) {
    if (!option.equals("rounds")) {
      throw new IllegalArgumentException("its only option is rounds");
    }
    if (!value.matches("[1-9]\\d{0,8}")) {
      throw new IllegalArgumentException("rounds is a whole number from 1 to 999999999");
    }
    return new NullMessage(Integer.parseInt(value));
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return new NullMessageMember<>(host, rounds);
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return new NullMessageRelay<>(host);
  }
}
