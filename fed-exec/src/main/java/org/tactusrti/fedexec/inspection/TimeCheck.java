package org.tactusrti.fedexec.inspection;

import com.google.protobuf.ByteString;
import org.tactusrti.time.TimeType;

/**
 * Checks one field that holds a time. Frames mostly repeat the last one, which costs no decoding.
 */
final class TimeCheck {
  private final TimeType<?> timeline;
  private byte[] last = new byte[0];
  private boolean valid;

  TimeCheck(TimeType<?> timeline) {
    this.timeline = timeline;
  }

  void check(ByteString time) {
    if (!isLast(time)) {
      valid = false;
      last = last.length == time.size() ? last : new byte[time.size()];
      time.copyTo(last, 0);
      timeline.decodeTime(last);
      valid = true;
    }
  }

  void checkIfGiven(ByteString time) {
    if (!time.isEmpty()) {
      check(time);
    }
  }

  private boolean isLast(ByteString time) {
    boolean same = valid && last.length == time.size();
    for (int i = 0; same && i < last.length; i++) {
      same = last[i] == time.byteAt(i);
    }
    return same;
  }
}
