package org.tactusrti.testkit;

import hla.rti1516e.exceptions.RTIexception;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.proto.LinkMode;

/**
 * What one seeded run does about direct links: which it allows, how its federates are set up, how
 * often links fail, and the bursts of messages that keep a lease in use.
 *
 * @hidden
 */
public final class RandomLinks {
  /** What a burst needs of a federate. None of this voids a lease. */
  public interface Talker {
    /** Sends one message, if it may. */
    void talk() throws RTIexception;

    /** Sends one message in timestamp order or asks for an advance, if it may. */
    void talkInTime() throws RTIexception;

    /** Takes one callback, and says whether there was one. */
    boolean evoke() throws RTIexception;
  }

  private static final int LARGE_MESSAGES = 12;

  private final Random random;
  private final SimulatedNetwork network;
  private final LinkMode mode;
  private final boolean mixed;
  private final int hosts;
  private final int breakShare;
  private final int burstShare;
  private int largeMessages;

  /** Sets up a network on which nobody has connected yet. */
  public RandomLinks(Random random, SimulatedNetwork network) {
    this.random = random;
    this.network = network;
    int roll = random.nextInt(8);
    mode = roll == 0 ? LinkMode.LINKS_HUB : roll < 3 ? LinkMode.LINKS_AUTO : LinkMode.LINKS_DIRECT;
    mixed = random.nextInt(4) == 0;
    hosts = mode == LinkMode.LINKS_AUTO && !mixed ? 1 : 1 + random.nextInt(3);
    breakShare = random.nextBoolean() ? 0 : 1 + random.nextInt(6);
    burstShare = mode == LinkMode.LINKS_HUB ? 1 : 3 + random.nextInt(10);
    largeMessages = random.nextInt(40) == 0 ? LARGE_MESSAGES : 0;
    network.oneLane = mode != LinkMode.LINKS_HUB && random.nextBoolean();
    network.links().refuse(random.nextInt(4) == 0 ? 0.2 : 0);
  }

  public LinkMode mode() {
    return mode;
  }

  /** Puts a new federate on a host, and gives its local settings designator. */
  public String place(SimulatedNetwork.Endpoint endpoint) {
    endpoint.peers().host = random.nextInt(hosts);
    int roll = mixed ? random.nextInt(6) : -1;
    return roll == 0 ? "links=hub" : roll == 1 || roll == 2 ? "links=auto" : "links=direct";
  }

  /** Bytes to add to a message. A few runs send enough to fill what a sender keeps for a link. */
  public int padding() {
    return network.links().messages() > 0 && largeMessages-- > 0 ? Limits.MIB : 0;
  }

  /** No federate of a seeded run forges a message, so none may have been accused of that. */
  public static void requireNoRefusal(SimulatedFederation federation) {
    for (String line : federation.log()) {
      if (line.contains("sent what it may not")) {
        throw new AssertionError(line);
      }
    }
  }

  /** Now and then breaks a link, or lets a lease or the pause after a failure run out. */
  public void disturb() {
    int roll = random.nextInt(1000);
    if (roll < breakShare) {
      var unused = network.links().breakAny();
    } else if (roll >= 997 - breakShare) {
      network.links().elapse(Duration.ofMillis(100L << random.nextInt(10)));
    }
  }

  /**
   * Now and then has the federates do nothing but talk, listen and advance for a while, since any
   * other call voids a lease. It ends with messages on their way, which the next calls then race.
   *
   * @param talkers the members, of whom one may leave when it evokes
   * @return whether there was a burst
   */
  public boolean perhapsBurst(List<? extends Talker> talkers) throws RTIexception {
    if (random.nextInt(1000) >= burstShare) {
      return false;
    }
    // These messages fetch the leases and the links.
    for (int rounds = random.nextInt(4) == 0 ? 0 : network.links().messages() == 0 ? 4 : 2;
        rounds > 0;
        rounds--) {
      for (Talker talker : talkers) {
        talker.talk();
      }
      network.drain();
    }
    // A grant waits for a message in receive order without the help of GALT's counters.
    int timeShare = random.nextBoolean() ? 0 : random.nextInt(4) > 0 ? 100 : 80;
    int networkShare = 40 + random.nextInt(45);
    for (int left = 10 + random.nextInt(timeShare > 0 ? 600 : 200);
        left > 0 && !talkers.isEmpty();
        left--) {
      disturb();
      if (random.nextInt(60) == 0) {
        network.stallAny();
      }
      Talker talker = talkers.get(random.nextInt(talkers.size()));
      if (random.nextInt(100) < networkShare) {
        var unused = network.step() || (timeShare > 0 && network.tick());
      } else if (random.nextBoolean()) {
        for (int most = 1 + random.nextInt(4); most > 0 && talkers.contains(talker); most--) {
          var unused = talker.evoke();
        }
      } else if (random.nextInt(100) < timeShare) {
        talker.talkInTime();
      } else {
        talker.talk();
      }
    }
    network.endStall();
    return true;
  }
}
