package org.tactusrti.time;

import hla.rti1516e.LogicalTime;
import java.util.List;
import java.util.function.Consumer;
import org.tactusrti.time.galt.ControlReader;
import org.tactusrti.time.galt.ControlWriter;

/** The kinds of message between {@link FederateTime} and {@link Timekeeper}. */
enum Signal {
  /** Either way: a message of the GALT algorithm. */
  ALGORITHM(Lane.CONTROL),
  /** Up: asks to regulate, with the federate's time and lookahead. */
  REGULATE(Lane.DATA),
  /** Up: regulation has ended. */
  DEREGULATE(Lane.DATA),
  /** Up: asks to be constrained. Down: the messages behind this one are counted. */
  CONSTRAIN(Lane.DATA),
  /** Up: constraint has ended. Down: the messages behind this one are not counted. */
  UNCONSTRAIN(Lane.DATA),
  /** Down: the federate will be held for every regulator that it has not yet heard of. */
  ENROLLED(Lane.CONTROL),
  /** Down: stand still for a new regulator. Up: the position at which the federate stands. */
  HOLD(Lane.CONTROL),
  /** Down: go on, under the new regulators' least floor; a newcomer also learns where it starts. */
  RELEASE(Lane.CONTROL),
  /** Down: go on as before, for the newcomers have left. */
  RESUME(Lane.CONTROL),
  /** Down: whether any other federate regulates. */
  REGULATORS(Lane.CONTROL),
  /**
   * Down: the coordinator of a restored federation is ready to hear what the federate waits for.
   */
  RESTORED(Lane.CONTROL);

  private static final List<Signal> ALL = List.of(values());

  final Lane lane;

  Signal(Lane lane) {
    this.lane = lane;
  }

  <T extends LogicalTime<T, ?>> byte[] write(
      Timeline<T> timeline, Consumer<ControlWriter<T>> fields) {
    SignalWriter<T> out = new SignalWriter<>(timeline);
    fields.accept(out.number(ALL.indexOf(this)));
    return out.toByteArray();
  }

  static Signal read(ControlReader<?> in) {
    int number = in.number();
    if (number < 0 || number >= ALL.size()) {
      throw new IllegalArgumentException("a control message is of unknown kind " + number);
    }
    return ALL.get(number);
  }
}
