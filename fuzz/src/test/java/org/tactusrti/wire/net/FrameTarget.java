package org.tactusrti.wire.net;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tactusrti.wire.DataMessages;
import org.tactusrti.wire.MemoryBudget.Admission;
import org.tactusrti.wire.Packet;
import org.tactusrti.wire.TimeSignal;
import org.tactusrti.wire.proto.Frame;
import org.tactusrti.wire.proto.Message;

/** The frame decoder. The first byte of an input says how the stream is cut; the rest is it. */
public final class FrameTarget {
  private static final int LIMIT = 100_000;

  /** The outcome of decoding a stream. */
  private record Reading(List<ByteBuffer> frames, boolean failed) {}

  private FrameTarget() {}

  public static List<byte[]> seeds() {
    ByteBuffer stream = ByteBuffer.allocate(512).put((byte) 3);
    int number = 0;
    for (Packet packet : samples()) {
      stream.putInt(packet.size()).putInt(++number).putInt(0).put(packet.bytes());
      stream.putInt(Session.HEARTBEAT).putInt(number).putInt(0);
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
        DataMessages.of(update.build(), 0),
        TimeSignal.of(true, 0, new byte[0], new byte[] {1, 2, 3}));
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
    FrameDecoder decoder = new FrameDecoder(new Session(), LIMIT, frameBytes -> Admission.NOW);
    List<ByteBuffer> frames = new ArrayList<>();
    byte[] shared = new byte[piece];
    try {
      for (int from = 0; from < stream.length; from += piece) {
        int count = Math.min(piece, stream.length - from);
        System.arraycopy(stream, from, shared, 0, count);
        decoder.feed(shared, count);
        for (byte[] frame; (frame = decoder.next()) != null; ) {
          frames.add(parsed(frame));
        }
      }
      return new Reading(frames, false);
    } catch (IOException e) {
      return new Reading(frames, true);
    }
  }

  private static Reading readPlainly(byte[] stream) {
    List<ByteBuffer> frames = new ArrayList<>();
    ByteBuffer in = ByteBuffer.wrap(stream);
    try {
      while (in.remaining() >= Session.HEADER_BYTES) {
        int length = in.getInt();
        int number = in.getInt();
        int acknowledgement = in.getInt();
        boolean heartbeat = length == Session.HEARTBEAT;
        if (!heartbeat && (length < 0 || length > LIMIT)) {
          throw new IOException("too long");
        } else if (length > in.remaining()) {
          break;
        } else if (number != frames.size() + (heartbeat ? 0 : 1) || acknowledgement != 0) {
          throw new IOException("out of sequence");
        } else if (!heartbeat) {
          byte[] frame = new byte[length];
          in.get(frame);
          frames.add(parsed(frame));
        }
      }
      return new Reading(frames, false);
    } catch (IOException e) {
      return new Reading(frames, true);
    }
  }

  private static ByteBuffer parsed(byte[] frame) throws IOException {
    return ByteBuffer.wrap(Packet.parse(frame).bytes());
  }
}
