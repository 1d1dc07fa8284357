package org.tactusrti.time;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import java.util.function.Consumer;
import org.tactusrti.time.galt.Bound;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.GaltAlgorithm;
import org.tactusrti.time.galt.GaltCoordinator;
import org.tactusrti.time.galt.GaltMember;

/**
 * A GALT algorithm whose faults say where they are from. Whatever it throws becomes a {@link
 * PluginFailure}, except the coordinator's refusal of what a member has sent.
 */
final class GuardedAlgorithm implements GaltAlgorithm {
  private final GaltAlgorithm algorithm;
  private final String name;
  private final Consumer<PluginFailure> whenFailed;

  /** {@code whenFailed} sees each failure before it is thrown, and may throw something else. */
  GuardedAlgorithm(GaltAlgorithm algorithm, Consumer<PluginFailure> whenFailed) {
    this.algorithm = algorithm;
    this.name = algorithm.name();
    this.whenFailed = whenFailed;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltMember<T> member(GaltMember.Host<T> host) {
    try {
      return new Member<>(requireNonNull(algorithm.member(host), "it made no member"));
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  @Override
  public <T extends LogicalTime<T, ?>> GaltCoordinator<T> coordinator(
      GaltCoordinator.Host<T> host) {
    try {
      return new Coordinator<>(
          requireNonNull(algorithm.coordinator(host), "it made no coordinator"));
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  /** Runs a task that the algorithm has set a timer for. */
  void run(Runnable task) {
    try {
      task.run();
    } catch (Throwable e) {
      throw failure(e);
    }
  }

  private String description() {
    return "the GALT algorithm \"" + name + "\"";
  }

  private PluginFailure failure(Throwable cause) {
    if (cause instanceof PluginFailure nested) {
      return nested;
    }
    PluginFailure failure;
    try {
      failure = new PluginFailure(description(), algorithm.getClass(), cause);
    } catch (OutOfMemoryError noRoom) {
      throw cause instanceof Error first ? first : noRoom;
    }
    whenFailed.accept(failure);
    return failure;
  }

  private IllegalArgumentException refusal(IllegalArgumentException cause) {
    return new IllegalArgumentException(
        cause.getMessage() + " (refused by " + description() + ")", cause);
  }

  private final class Member<T extends LogicalTime<T, ?>> implements GaltMember<T> {
    private final GaltMember<T> side;

    Member(GaltMember<T> side) {
      this.side = side;
    }

    @Override
    public int sending(T stamp) {
      try {
        return side.sending(stamp);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void received(int sender, int colour, T stamp) {
      try {
        side.received(sender, colour, stamp);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void changed() {
      try {
        side.changed();
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void refresh(Runnable done) {
      try {
        side.refresh(done);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void lower(Bound<T> floor) {
      try {
        side.lower(floor);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void control(ControlReader<T> message) {
      try {
        side.control(message);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void settle() {
      try {
        side.settle();
      } catch (Throwable e) {
        throw failure(e);
      }
    }
  }

  private final class Coordinator<T extends LogicalTime<T, ?>> implements GaltCoordinator<T> {
    private final GaltCoordinator<T> side;

    Coordinator(GaltCoordinator<T> side) {
      this.side = side;
    }

    @Override
    public void join(int member) {
      try {
        side.join(member);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void leave(int member) {
      try {
        side.leave(member);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void regulate(int member, Bound<T> floor) {
      try {
        side.regulate(member, floor);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void deregulate(int member) {
      try {
        side.deregulate(member);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void check(int sender, int colour, T stamp) {
      try {
        side.check(sender, colour, stamp);
      } catch (IllegalArgumentException e) {
        throw refusal(e);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public boolean canWait(int sender, int colour, int receiver, T stamp) {
      try {
        return side.canWait(sender, colour, receiver, stamp);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void routed(int sender, int colour, int receiver, T stamp) {
      try {
        side.routed(sender, colour, receiver, stamp);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void handed(int sender, int colour) {
      try {
        side.handed(sender, colour);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void control(int member, ControlReader<T> message) {
      try {
        side.control(member, message);
      } catch (IllegalArgumentException e) {
        throw refusal(e);
      } catch (Throwable e) {
        throw failure(e);
      }
    }

    @Override
    public void settle() {
      try {
        side.settle();
      } catch (Throwable e) {
        throw failure(e);
      }
    }
  }
}
