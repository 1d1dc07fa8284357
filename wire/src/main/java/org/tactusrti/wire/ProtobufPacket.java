package org.tactusrti.wire;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnsafeByteOperations;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tactusrti.wire.proto.Frame;

/** A {@link Frame} and its bytes. Each is made from the other at most once. */
public final class ProtobufPacket extends Packet {
  private final Frame frame;
  private byte @Nullable [] bytes;

  ProtobufPacket(Frame frame, byte @Nullable [] bytes) {
    super(bytes == null ? frame.getSerializedSize() : bytes.length);
    this.frame = frame;
    this.bytes = bytes;
  }

  static Packet read(byte[] bytes) throws IOException {
    CodedInputStream in = UnsafeByteOperations.unsafeWrap(bytes).newCodedInput();
    in.enableAliasing(true);
    Frame frame = Frame.newBuilder().mergeFrom(in).build();
    in.checkLastTagWas(0);
    return new ProtobufPacket(frame, bytes);
  }

  public Frame frame() {
    return frame;
  }

  @Override
  public int epoch() {
    return frame.getEpoch();
  }

  @Override
  public Packet withEpoch(int epoch) {
    return new ProtobufPacket(frame.toBuilder().setEpoch(epoch).build(), null);
  }

  @Override
  public boolean isFence() {
    return !(frame.hasCredit() || frame.hasBacklog() || frame.hasInquiry() || frame.hasStanding());
  }

  @Override
  public boolean needsCredit() {
    return frame.hasRegister() || frame.hasRequestValues();
  }

  @Override
  EncodedFrame encode() {
    return bytes == null && size() > SHORT_BYTES ? EncodedFrame.inParts(frame) : super.encode();
  }

  @Override
  public byte[] bytes() {
    if (bytes == null) {
      bytes = frame.toByteArray();
    }
    return bytes;
  }
}
