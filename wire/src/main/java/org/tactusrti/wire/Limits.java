package org.tactusrti.wire;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Bounds;

/**
 * The limits that a daemon sets for itself, its FedExecs and their federates.
 *
 * @param messageBytes the most users' data in one update or interaction
 * @param waitingBytes the weight that may wait for one federate, past which sends are refused
 * @param connections how many connections one port serves
 * @param handshake how long a caller has, from connecting, to be let in
 * @param silence after how long without a word the other end is lost; zero means never
 * @param drain how long a federate that is behind may take no callback; zero means for ever
 */
public record Limits(
    int messageBytes,
    long waitingBytes,
    int connections,
    int federations,
    Duration handshake,
    Duration silence,
    Duration drain) {

  public static final int MIB = 1 << 20;

  private static final Duration LEAST_TIME = Duration.ofMillis(100);
  private static final Duration MOST_TIME = Duration.ofDays(365);

  public static final Limits DEFAULT =
      new Limits(
          64 * MIB,
          128L * MIB,
          4096,
          256,
          Duration.ofSeconds(10),
          Duration.ofSeconds(30),
          Duration.ofSeconds(60));

  /** The longest name, type or label that a user may choose. */
  public static final int NAME_CHARACTERS = 16_384;

  /** The weight that a federate may send ahead of the FedExec's answer. */
  public static final int CREDIT_BYTES = MIB;

  /** For how long a federate may use its routes, from the moment when it asked for them. */
  public static final long LEASE_NANOS = 1_000_000_000;

  /** The most routes that one request for a lease may name. */
  public static final int LEASE_ROUTES = 1024;

  public Limits {
    require(
        messageBytes >= MIB && messageBytes <= 1024 * MIB, "message size is from 1 to 1024 MiB");
    require(waitingBytes >= MIB, "waiting messages is at least 1 MiB");
    require(connections > 0, "connections is at least 1");
    require(federations > 0, "federations is at least 1");
    require(isSane(handshake), "a handshake is from 0.1 s to a year");
    require(silence.isZero() || isSane(silence), "silence is from 0.1 s to a year");
    require(drain.isZero() || isSane(drain), "not draining is from 0.1 s to a year");
  }

  private static boolean isSane(Duration time) {
    return time.compareTo(LEAST_TIME) >= 0 && time.compareTo(MOST_TIME) <= 0;
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new IllegalArgumentException("the limit on " + rule);
    }
  }

  /** The largest frame: a message, and room for the handles and lengths around it. */
  public int frameBytes() {
    return messageBytes + MIB;
  }

  public Limits withSilence(Duration time) {
    return new Limits(messageBytes, waitingBytes, connections, federations, handshake, time, drain);
  }

  /** The weight that a federate may send on a direct link ahead of the receiver's answer. */
  public long linkWindow() {
    return Math.min(4 * MIB, waitingBytes / 8);
  }

  /** What is wrong with the length of a name, or null if nothing is. */
  public static @Nullable String excess(String what, String name) {
    return name.length() <= NAME_CHARACTERS
        ? null
        : what + " has " + name.length() + " characters, and the limit is " + NAME_CHARACTERS;
  }

  public static Limits of(Bounds bounds) {
    return new Limits(
        bounds.getMessageBytes(),
        bounds.getWaitingBytes(),
        bounds.getConnections(),
        bounds.getFederations(),
        Duration.ofMillis(bounds.getHandshakeMillis()),
        Duration.ofMillis(bounds.getSilenceMillis()),
        Duration.ofMillis(bounds.getDrainMillis()));
  }

  public Bounds.Builder toBounds() {
    return Bounds.newBuilder()
        .setMessageBytes(messageBytes)
        .setWaitingBytes(waitingBytes)
        .setConnections(connections)
        .setFederations(federations)
        .setHandshakeMillis(handshake.toMillis())
        .setSilenceMillis(silence.toMillis())
        .setDrainMillis(drain.toMillis());
  }
}
