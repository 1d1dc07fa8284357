package org.tactusrti.fedexec.save;

import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.Packet;

/** A connection as a restored state uses it: each frame says which state it is from. */
final class EpochLink implements Link {
  private final Link connection;
  private final int epoch;

  /** Set while the state is being built. */
  boolean muted;

  EpochLink(Link connection, int epoch, boolean muted) {
    this.connection = connection;
    this.epoch = epoch;
    this.muted = muted;
  }

  @Override
  public void send(Packet packet) {
    if (!muted) {
      connection.send(stamped(packet));
    }
  }

  @Override
  public void sendUnhurried(Packet packet) {
    if (!muted) {
      connection.sendUnhurried(stamped(packet));
    }
  }

  @Override
  public void sendBestEffort(Packet packet) {
    if (!muted) {
      connection.sendBestEffort(stamped(packet));
    }
  }

  @Override
  public void expectBestEffort() {
    connection.expectBestEffort();
  }

  /** Messages and time signals have the epoch already. */
  private Packet stamped(Packet packet) {
    return packet.epoch() == epoch ? packet : packet.withEpoch(epoch);
  }

  @Override
  public Limits limits() {
    return connection.limits();
  }

  @Override
  public void close() {
    connection.close();
  }
}
