package org.tactusrti.wire.net;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.ProtobufPacket;
import org.tactusrti.wire.Receiver;

/** A receiver that keeps the call number of each frame, and the reason for a loss. */
class Recorder implements Receiver {
  final List<Integer> calls = new CopyOnWriteArrayList<>();
  final CompletableFuture<String> loss = new CompletableFuture<>();
  volatile boolean settledAfterLoss;

  @Override
  public void receive(Packet packet) {
    calls.add(packet instanceof ProtobufPacket protobuf ? protobuf.frame().getCall() : 0);
  }

  @Override
  public void lost(String reason) {
    loss.complete(reason);
  }

  @Override
  public void settle() {
    settledAfterLoss = loss.isDone();
  }
}
