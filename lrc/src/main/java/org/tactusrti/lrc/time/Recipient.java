package org.tactusrti.lrc.time;

import org.tactusrti.lrc.callback.Callback;
import org.tactusrti.wire.proto.Message;

/** Object management, as TIME's messages need it. */
public interface Recipient {

  /** Whether the federate, as it now stands, would be told of this message. */
  boolean wants(Message message);

  /** The callback for a message that it {@link #wants}. */
  Callback receive(Message message, Timing timing);

  /** What undoes this message's delivery if it is retracted. Asked just before it is received. */
  Runnable undo(Message message);
}
