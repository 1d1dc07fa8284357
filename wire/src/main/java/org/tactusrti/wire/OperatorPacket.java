package org.tactusrti.wire;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.MessageLite;
import com.google.protobuf.Parser;

/**
 * A request or a reply of operator.proto, after the layout byte. An operator's command sends one
 * request to the daemon's directory, and waits for the reply before it sends another.
 */
public final class OperatorPacket extends Packet {
  private final byte[] bytes;

  public OperatorPacket(MessageLite message) {
    this(new byte[1 + message.getSerializedSize()]);
    bytes[0] = OPERATOR_MESSAGE;
    message.toByteString().copyTo(bytes, 1);
  }

  OperatorPacket(byte[] bytes) {
    super(bytes.length);
    this.bytes = bytes;
  }

  /**
   * Decodes the message.
   *
   * @throws IllegalArgumentException if it is malformed
   */
  public <M> M read(Parser<M> parser) {
    try {
      return parser.parseFrom(bytes, 1, bytes.length - 1);
    } catch (InvalidProtocolBufferException e) {
      throw new IllegalArgumentException(
          "an operator's message is malformed: " + e.getMessage(), e);
    }
  }

  @Override
  public int epoch() {
    return 0;
  }

  @Override
  public Packet withEpoch(int epoch) {
    return this;
  }

  @Override
  public byte[] bytes() {
    return bytes;
  }
}
