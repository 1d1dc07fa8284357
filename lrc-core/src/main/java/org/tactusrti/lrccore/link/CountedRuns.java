package org.tactusrti.lrccore.link;

import com.google.protobuf.ByteString;
import hla.rti1516e.LogicalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.time.TimeCodec;
import org.tactusrti.wire.DataMessage;
import org.tactusrti.wire.proto.LinkReport;

/**
 * The counted messages that have yet to be reported to the GALT coordinator. Those that follow each
 * other in one colour to the same receivers make a run, of which only the least timestamp is kept.
 */
final class CountedRuns<T extends LogicalTime<T, ?>> {
  private final class Run {
    final LinkedPeer[] receivers;
    int count;
    DataMessage earliest;
    T least;

    Run(LinkedPeer[] receivers, DataMessage first, T stamp) {
      this.receivers = receivers;
      earliest = first;
      least = stamp;
    }
  }

  private final TimeCodec<T> codec;
  private final List<Run> runs = new ArrayList<>();
  private @Nullable Run last;

  CountedRuns(TimeCodec<T> codec) {
    this.codec = codec;
  }

  /** Counts a message for the first {@code count} of the receivers. */
  void add(DataMessage message, LinkedPeer[] receivers, int count) {
    T stamp = codec.time(message);
    Run run = last;
    if (run == null
        || run.earliest.colour() != message.colour()
        || !Arrays.equals(run.receivers, 0, run.receivers.length, receivers, 0, count)) {
      run = new Run(Arrays.copyOf(receivers, count), message, stamp);
      runs.add(run);
      last = run;
    } else if (stamp.compareTo(run.least) < 0) {
      run.earliest = message;
      run.least = stamp;
    }
    run.count++;
  }

  boolean isEmpty() {
    return last == null;
  }

  void report(LinkReport.Builder report) {
    for (Run run : runs) {
      LinkReport.Counted.Builder counted =
          LinkReport.Counted.newBuilder()
              .setColour(run.earliest.colour())
              .setCount(run.count)
              .setLeastTime(ByteString.copyFrom(run.earliest.time()));
      for (LinkedPeer receiver : run.receivers) {
        counted.addPeers(receiver.number);
      }
      report.setEpoch(run.earliest.epoch()).addCounted(counted);
    }
    runs.clear();
    last = null;
  }
}
