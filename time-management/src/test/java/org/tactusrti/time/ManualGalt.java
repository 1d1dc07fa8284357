package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import org.jspecify.annotations.Nullable;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/** An algorithm that computes nothing: a member's GALT is the bound in its last control message. */
final class ManualGalt implements GaltAlgorithm {
  /** If set, both sides throw it when they hear of a message. */
  @Nullable RuntimeException fault;

  @Override
  public String name() {
    return "manual";
  }

  private void failIfFaulty() {
    if (fault != null) {
      throw fault;
    }
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    return new GaltMember<>() {
      @Override
      public int sending(T stamp) {
        return 0;
      }

      @Override
      public void received(int sender, int colour, T stamp) {
        failIfFaulty();
      }

      @Override
      public void changed() {}

      @Override
      public void lower(Bound<T> floor) {}

      @Override
      public void control(ControlReader<T> message) {
        host.galt(message.bound());
      }
    };
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    return new GaltCoordinator<>() {
      @Override
      public void join(int member) {}

      @Override
      public void leave(int member) {}

      @Override
      public void regulate(int member, Bound<T> floor) {}

      @Override
      public void deregulate(int member) {}

      @Override
      public void routed(int sender, int colour, int receiver, T stamp) {}

      @Override
      public void handed(int sender, int colour) {
        failIfFaulty();
      }

      @Override
      public void control(int member, ControlReader<T> message) {}
    };
  }
}
