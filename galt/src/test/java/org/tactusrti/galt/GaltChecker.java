package org.tactusrti.galt;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.time.HLAinteger64Time;
import java.util.function.Consumer;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;
import org.tactusrti.time.galt.Stance;
import org.tactusrti.time.galt.TimeAxis;

/**
 * Stands between one member and its host, and holds each arrival against the GALT that the member
 * has declared. It works on whole numbers: 2t is the bound at t, and 2t + 1 that above it.
 */
final class GaltChecker implements GaltAlgorithm {
  private final GaltAlgorithm algorithm;
  private long declared;

  GaltChecker(GaltAlgorithm algorithm) {
    this.algorithm = algorithm;
  }

  void requireAllowed(long stamp, boolean retraction) {
    if (retraction ? declared >= 2 * stamp : declared > 2 * stamp) {
      throw new AssertionError(
          (retraction ? "a retraction" : "a message")
              + " stamped "
              + stamp
              + " arrived after GALT "
              + declared / 2.0);
    }
  }

  private static long number(Bound<?> bound) {
    long time = Math.min(((HLAinteger64Time) bound.time()).getValue(), Integer.MAX_VALUE);
    return 2 * time + (bound.open() ? 1 : 0);
  }

  @Override
  public String name() {
    return algorithm.name();
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return algorithm.coordinator(host);
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return new WatchedMember<>(algorithm.member(new WatchedHost<>(host)));
  }

  private final class WatchedMember<T extends LogicalTime<T, ?>> implements GaltMember<T> {
    private final GaltMember<T> member;

    WatchedMember(GaltMember<T> member) {
      this.member = member;
    }

    @Override
    public void lower(Bound<T> floor) {
      declared = Math.min(declared, number(floor));
      member.lower(floor);
    }

    @Override
    public int sending(T stamp) {
      return member.sending(stamp);
    }

    @Override
    public void received(int sender, int colour, T stamp) {
      member.received(sender, colour, stamp);
    }

    @Override
    public void senderLost(int sender) {
      member.senderLost(sender);
    }

    @Override
    public void changed() {
      member.changed();
    }

    @Override
    public void refresh(Runnable done) {
      member.refresh(done);
    }

    @Override
    public void control(ControlReader<T> message) {
      member.control(message);
    }

    @Override
    public void settle() {
      member.settle();
    }
  }

  private final class WatchedHost<T extends LogicalTime<T, ?>> implements GaltMember.Host<T> {
    private final GaltMember.Host<T> host;

    WatchedHost(GaltMember.Host<T> host) {
      this.host = host;
    }

    @Override
    public void galt(Bound<T> galt) {
      declared = Math.max(declared, number(galt));
      host.galt(galt);
    }

    @Override
    public TimeAxis<T> axis() {
      return host.axis();
    }

    @Override
    public Stance<T> stance() {
      return host.stance();
    }

    @Override
    public boolean isConstrained() {
      return host.isConstrained();
    }

    @Override
    public void send(Consumer<ControlWriter<T>> message) {
      host.send(message);
    }

    @Override
    public void awaitsTransientMessage() {
      host.awaitsTransientMessage();
    }

    @Override
    public void answer(int petition, boolean accepted) {
      host.answer(petition, accepted);
    }

    @Override
    public void fail(String reason) {
      host.fail(reason);
    }
  }
}
