package org.tactusrti.fedexec;

import static java.util.Objects.requireNonNull;

import com.google.protobuf.ByteString;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tactusrti.fedexec.save.SaveStore;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.Limits;
import org.tactusrti.wire.Link;
import org.tactusrti.wire.MemoryBudget;
import org.tactusrti.wire.MemoryBudget.Use;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.Receiver;
import org.tactusrti.wire.Refused;
import org.tactusrti.wire.Service;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.Create;
import org.tactusrti.wire.proto.Federation;
import org.tactusrti.wire.proto.OperatorReply;
import org.tactusrti.wire.proto.OperatorRequest;

/**
 * A federation execution in a process. It turns what happens to the links, the timers and the
 * shared memory budget into the inputs of a {@link FedExecCore}, and carries out that core's
 * outputs.
 */
public final class FedExec implements Service {
  private static final FedExecInput TURN_ENDED = new FedExecInput.TurnEnded();

  private static final int SECRET_BYTES = 32;

  private final FedExecEnvironment environment;
  private final MemoryBudget memory;
  private final @Nullable Consumer<FedExecInput> journal;
  private final MemoryBudget.Charge stateCharge;
  private final MemoryBudget.Charge saveCharge;
  private final FedExecCore core;
  private final Map<Long, Caller> callers = new LinkedHashMap<>();
  private final Map<Long, Consumer<OperatorReply>> requests = new HashMap<>();
  private long lastNumber;
  private @Nullable Runnable whenEmpty;
  private boolean closed;
  private boolean secretDrawn;

  /** What the core was last told of the memory, and the budget's revision at that moment. */
  private MemoryBudget.Usage outside;

  private int revision;

  /** Starts a federation with no members. */
  public FedExec(Create create, FedExecEnvironment environment) throws Refused {
    this.environment = environment;
    memory = environment.memory();
    journal = environment.journal();
    stateCharge = memory.open(Use.STATE);
    saveCharge = memory.open(Use.SAVES);
    revision = memory.revision();
    outside = memory.usageBeside(stateCharge, saveCharge);
    FedExecInput.Created created =
        new FedExecInput.Created(create, memory.limit(Use.INPUT), outside);
    SaveStore saves = environment.saves();
    if (journal != null) {
      journal.accept(created);
      saves = new JournaledSaveStore(saves, journal);
    }
    core = new FedExecCore(created, environment.plugins(), saves, new Effects());
  }

  /** The federation as it was asked for, with its time type's name filled in. */
  public Federation federation() {
    return core.federation();
  }

  @Override
  public Receiver accept(Link link) {
    Caller caller = new Caller(++lastNumber, link);
    callers.put(caller.number, caller);
    apply(new FedExecInput.Opened(caller.number, caller.limits));
    return caller;
  }

  /** Serves an operator. The reply, which may be a refusal, comes now or on a later call. */
  public void operate(OperatorRequest request, Consumer<OperatorReply> reply) {
    requests.put(++lastNumber, reply);
    readMemory();
    apply(new FedExecInput.OperatorAsked(lastNumber, request));
  }

  /** Refuses all later joins, unless it has members. */
  public void destroy() throws Refused {
    List<OperatorReply> replies = new ArrayList<>();
    requests.put(++lastNumber, replies::add);
    apply(new FedExecInput.DestroyAsked(lastNumber));
    if (replies.get(0).hasRefusal()) {
      throw new Refused(replies.get(0).getRefusal());
    }
  }

  /** Runs {@code action} now if there are no members, or else when the last has left. */
  public void whenEmpty(Runnable action) {
    whenEmpty = action;
    if (core.isEmpty()) {
      action.run();
    }
  }

  /** Gives its memory back to the budget, and closes its files, once it has had its last turn. */
  public void close() {
    apply(new FedExecInput.Closed());
    synchronized (stateCharge) {
      closed = true;
      stateCharge.close();
      saveCharge.close();
    }
  }

  private void apply(FedExecInput input) {
    if (journal != null) {
      journal.accept(input);
    }
    core.apply(input);
  }

  private void readMemory() {
    revision = memory.revision();
    MemoryBudget.Usage now = memory.usageBeside(stateCharge, saveCharge);
    if (!now.isSameAs(outside)) {
      outside = now;
      apply(new FedExecInput.MemoryChanged(now));
    }
  }

  /** A federation that never links does not pay for starting a secure generator. */
  private void drawSecret() {
    secretDrawn = true;
    byte[] secret = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(secret);
    apply(new FedExecInput.SecretDrawn(ByteString.copyFrom(secret)));
  }

  /** Pauses matter only to timers, and while a long frame waits for memory. */
  private void readPauses() {
    for (Caller caller : callers.values()) {
      caller.readLink();
    }
  }

  /** One connection. */
  private final class Caller implements Receiver {
    final long number;
    final Link link;
    Limits limits;
    boolean paused;

    Caller(long number, Link link) {
      this.number = number;
      this.link = link;
      this.limits = link.limits();
    }

    @SuppressWarnings("ReferenceEquality") // Equal limits in another object cost only an input.
    void readLink() {
      if (paused != link.isPaused() || limits != link.limits()) {
        paused = link.isPaused();
        limits = link.limits();
        apply(new FedExecInput.LinkChanged(number, limits, paused));
      }
    }

    @Override
    public void receive(Packet packet) {
      // Nothing that messages and time signals bring about depends on the memory.
      if (!(packet instanceof DataMessage || packet instanceof TimeSignal)) {
        readMemory();
        readLink();
        if (!secretDrawn
            && packet instanceof ProtobufPacket protobuf
            && protobuf.frame().hasLink()) {
          drawSecret();
        }
      }
      apply(new FedExecInput.Received(number, packet));
    }

    @Override
    public void lost(String reason) {
      callers.remove(number);
      apply(new FedExecInput.Lost(number, reason));
    }

    @Override
    public void settle() {
      if (revision != memory.revision()) {
        readMemory();
      }
      if (outside.waitingFrame() != 0) {
        readPauses();
      }
      apply(TURN_ENDED);
    }
  }

  private final class Effects implements FedExecOutput {
    @Override
    public Link link(long connection) {
      return requireNonNull(callers.get(connection)).link;
    }

    @Override
    public void disconnect(long connection, String reason) {
      Caller caller = callers.remove(connection);
      if (caller != null) {
        caller.link.close(reason);
      }
    }

    @Override
    public void startTimer(long timer, Duration delay) {
      environment
          .timer()
          .accept(
              delay,
              () -> {
                readMemory();
                readPauses();
                apply(new FedExecInput.TimerFired(timer));
              });
    }

    @Override
    public void answer(long request, OperatorReply reply) {
      requireNonNull(requests.remove(request)).accept(reply);
    }

    @Override
    public void emptied() {
      if (whenEmpty != null) {
        whenEmpty.run();
      }
    }

    @Override
    public void log(String line) {
      environment.log().accept(line);
    }

    /** Another thread may close the FedExec while its own has yet to finish a turn. */
    @Override
    public void charged(long stateBytes, long saveBytes) {
      synchronized (stateCharge) {
        if (!closed) {
          stateCharge.set(stateBytes);
          saveCharge.set(saveBytes);
        }
      }
    }
  }
}
