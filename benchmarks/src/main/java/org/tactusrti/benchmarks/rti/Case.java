package org.tactusrti.benchmarks.rti;

import java.util.List;
import java.util.stream.Stream;
import org.tactusrti.wire.Limits;

/**
 * One row of the table.
 *
 * @param count the operations that are timed, after half as many that are not
 * @param payload the bytes of each message's value
 */
public record Case(Workload workload, int federates, int count, int payload) {
  private static final int USUAL_PAYLOAD = 64;

  /** Runs that are over before the JIT has settled, as most users' runs are. */
  public static final List<Case> SHORT =
      parseAll(
          "ping:2:10000",
          "step:2:10000",
          "step:6:3000",
          "step:16:300",
          "creep:2:3000",
          "creep:6:600",
          "stream:2:150000",
          "stream:5:60000");

  /** Runs in which the JIT settles, on two cores. */
  public static final List<Case> LONG =
      parseAll(
          "ping:2:100000", "step:2:100000", "step:6:40000", "creep:2:100000", "stream:2:6000000");

  public Case {
    if (federates < 2 || (workload == Workload.PING && federates != 2)) {
      throw new IllegalArgumentException(
          workload
              + " takes "
              + (workload == Workload.PING ? "exactly" : "at least")
              + " 2 federates");
    }
    if (federates > Limits.DEFAULT.connections()) {
      throw new IllegalArgumentException(
          "a daemon takes at most " + Limits.DEFAULT.connections() + " federates");
    }
    if (count < 1 || count > Integer.MAX_VALUE / 2 || payload < Long.BYTES) {
      throw new IllegalArgumentException(
          "the count must be from 1 to "
              + Integer.MAX_VALUE / 2
              + ", and the payload at least 8 bytes");
    }
  }

  /** Reads {@code WORKLOAD:FEDERATES:COUNT[:PAYLOAD]}. */
  public static Case parse(String text) {
    if (!text.matches("[a-z]+(:[0-9]{1,10}){2,3}")) {
      throw new IllegalArgumentException(
          "write WORKLOAD:FEDERATES:COUNT[:PAYLOAD], as in step:6:1000");
    }
    String[] parts = text.split(":", -1);
    Workload workload =
        Stream.of(Workload.values())
            .filter(each -> each.toString().equals(parts[0]))
            .findAny()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "the workloads are " + List.of(Workload.values())));
    return new Case(
        workload,
        number(parts[1]),
        number(parts[2]),
        parts.length > 3 ? number(parts[3]) : USUAL_PAYLOAD);
  }

  private static List<Case> parseAll(String... texts) {
    return Stream.of(texts).map(Case::parse).toList();
  }

  private static int number(String digits) {
    return (int) Math.min(Integer.MAX_VALUE, Long.parseLong(digits));
  }

  int warmUp() {
    return count / 2;
  }

  @Override
  public String toString() {
    return workload + ":" + federates + ":" + count + ":" + payload;
  }
}
