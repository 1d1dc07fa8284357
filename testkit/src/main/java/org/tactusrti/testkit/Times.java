package org.tactusrti.testkit;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TimeQueryReturn;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import hla.rti1516e.time.HLAinteger64Time;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import org.jspecify.annotations.Nullable;

/**
 * Times of either standard type, as plain numbers.
 *
 * @hidden
 */
public final class Times {
  private Times() {}

  public static LogicalTime<?, ?> time(RTIambassador rti, double value) throws RTIexception {
    return rti.getTimeFactory() instanceof HLAinteger64TimeFactory integers
        ? integers.makeTime((long) value)
        : ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(value);
  }

  public static LogicalTimeInterval<?> interval(RTIambassador rti, double value)
      throws RTIexception {
    return rti.getTimeFactory() instanceof HLAinteger64TimeFactory integers
        ? integers.makeInterval((long) value)
        : ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeInterval(value);
  }

  public static double value(@Nullable Object time) {
    return time instanceof HLAinteger64Time integer
        ? (double) integer.getValue()
        : ((HLAfloat64Time) requireNonNull(time)).getValue();
  }

  /** The value of a query, or NaN where it is undefined. */
  static double value(TimeQueryReturn answer) {
    return answer.timeIsValid ? value(answer.time) : Double.NaN;
  }
}
