package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tactusrti.wire.Frames;
import org.tactusrti.wire.MemoryBudget.Admission;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** The TCP frame decoder. The first byte of an input says how the stream is cut; the rest is it. */
public final class FrameTarget {
  private static final int LIMIT = 100_000;

  /** The outcome of decoding a stream. */
  private record Reading(List<Frame> frames, boolean failed) {}

  private FrameTarget() {}

  public static List<byte[]> seeds() {
    ByteBuffer stream = ByteBuffer.allocate(512).put((byte) 3);
    for (Packet packet : samples()) {
      stream.putInt(packet.bytes().length).put(packet.bytes());
    }
    return List.of(Arrays.copyOf(stream.array(), stream.position()));
  }

  static List<Packet> samples() {
    Message.Builder update =
        Message.newBuilder()
            .setSender(1)
            .setSubject(1L << 32 | 1)
            .setBestEffort(true)
            .addHandles(7)
            .addValues(ByteString.copyFromUtf8("value"));
    return List.of(
        Packet.of(Frame.newBuilder().setHello(Handshake.hello(1))),
        Packet.of(Frame.newBuilder().setMessage(update)),
        Packet.of(Frames.time(Frame.newBuilder(), true, new byte[] {1, 2, 3})));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    if (input.length > 0) {
      byte[] stream = Arrays.copyOfRange(input, 1, input.length);
      if (!decode(stream, 1 + Byte.toUnsignedInt(input[0])).equals(readPlainly(stream))) {
        throw new AssertionError("the decoder differs from a plain reading");
      }
    }
  }

  private static Reading decode(byte[] stream, int piece) {
    FrameDecoder decoder = new FrameDecoder(frameBytes -> Admission.NOW);
    decoder.allow(LIMIT);
    List<Packet> packets = new ArrayList<>();
    boolean failed = false;
    for (int from = 0; from < stream.length; from += piece) {
      try {
        decoder.decode(
            ByteBuffer.wrap(stream, from, Math.min(piece, stream.length - from)), packets);
      } catch (IOException e) {
        failed = true;
      }
    }
    return new Reading(packets.stream().map(Packet::frame).toList(), failed);
  }

  private static Reading readPlainly(byte[] stream) {
    List<Frame> frames = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(stream);
    try {
      while (in.remaining() >= Integer.BYTES) {
        int length = in.getInt();
        if (length < 0 || length > LIMIT) {
          throw new IOException("too long");
        } else if (length > in.remaining()) {
          break;
        }
        byte[] frame = new byte[length];
        in.get(frame);
        frames.add(Frame.parseFrom(frame));
      }
      return new Reading(frames, false);
    } catch (IOException e) {
      return frames.isEmpty()
          ? new Reading(List.of(Frame.getDefaultInstance()), false)
          : new Reading(frames, true);
    }
  }
}
