package org.tactusrti.rtiexec.monitor;

import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a time of any type from what it prints, for the metrics and the page's axis. */
final class TimeText {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private TimeText() {}

  /** The first number in the text, as in the (time, step) of superdense time, if that is finite. */
  static OptionalDouble number(String time) {
    Matcher number = NUMBER.matcher(time);
    double value = number.find() ? Double.parseDouble(number.group()) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }
}
