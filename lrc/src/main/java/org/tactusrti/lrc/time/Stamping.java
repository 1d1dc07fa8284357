package org.tactusrti.lrc.time;

import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.OrderType;
import org.tactusrti.wire.proto.Message;

/** The timestamp of one service call, which may send several messages. */
public interface Stamping {

  /** For a call without a timestamp. */
  Stamping NONE =
      new Stamping() {
        @Override
        public boolean isOrdered(OrderType preferred) {
          return false;
        }

        @Override
        public void mark(Message.Builder message, boolean ordered) {}

        @Override
        public MessageRetractionReturn receipt() {
          return new MessageRetractionReturn(false, null);
        }
      };

  /** Whether a message that prefers this order is sent in timestamp order. */
  boolean isOrdered(OrderType preferred);

  /** Stamps a message, which must then be sent. */
  void mark(Message.Builder message, boolean ordered);

  MessageRetractionReturn receipt();
}
