package org.tactusrti.lrc.connection;

import com.google.protobuf.ByteString;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIinternalError;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrc.callback.Failure;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/**
 * The FedExec, as one state of an LRC talks to it: each frame says which restore that state is
 * from.
 */
public final class Peer {
  private final Line line;
  private final int epoch;

  /** For the frequent frames. A builder of frames is large. */
  private final Frame.Builder spare = Frame.newBuilder();

  public Peer(Line line, int epoch) {
    this.line = line;
    this.epoch = epoch;
  }

  public int epoch() {
    return epoch;
  }

  /** Refuses a frame's worth of users' data that the link or the FedExec would not take. */
  public void requireFit(long size, String what) throws RTIinternalError {
    if (size > line.limits().messageBytes()) {
      throw new RTIinternalError(Bytes.excess(what, size, line.limits()));
    }
    line.memory().requireFit(size, what);
  }

  public FedExecMemory memory() {
    return line.memory();
  }

  /** A tag that travels alone. */
  public ByteString tag(byte @Nullable [] tag) throws RTIinternalError {
    requireFit(tag == null ? 0 : tag.length, "the tag");
    return Bytes.of(tag);
  }

  public void send(Frame.Builder frame) {
    line.send(frame.setEpoch(epoch));
  }

  public void send(Message.Builder message) {
    send(spare.setMessage(message));
    spare.clear();
  }

  /** Sends a message of TIME, with this federate's time if it regulates. */
  public void send(boolean withData, byte[] signal, ByteString granted) {
    send(Frames.time(spare, withData, signal).setGranted(granted));
    spare.clear();
  }

  /** Sends a request and waits for the reply, which may be a refusal. */
  public Frame call(Frame.Builder request) throws NotConnected {
    return line.call(request.setEpoch(epoch));
  }

  /** Sends a change, and returns once it holds for whatever anyone sends. */
  public void confirm(Frame.Builder change) throws NotConnected {
    line.confirm(change.setEpoch(epoch));
  }

  /** Returns once all that the FedExec had to say when this call reached it has arrived. */
  public void catchUp() throws NotConnected {
    confirm(Frames.done());
  }

  /** Waits until the answer to another thread's call has taken effect. */
  public void awaitOtherCall(BooleanSupplier ended) {
    line.awaitOtherCall(ended);
  }

  /** Waits for the answer to a query, which may depend on other federates. */
  public void await(BooleanSupplier condition) throws NotConnected {
    if (!line.awaitAnswer(condition)) {
      throw new Failure("the thread was interrupted while it waited for the answer; ask again");
    }
  }
}
