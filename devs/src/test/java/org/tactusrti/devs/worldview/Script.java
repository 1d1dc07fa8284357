package org.tactusrti.devs.worldview;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractThrowableAssert;
import org.tactusrti.devs.ModelException;
import org.tactusrti.devs.Outcome;
import org.tactusrti.devs.Simulator;

/** A process model that a test fills in, and that notes what happened when. */
final class Script extends ProcessInteraction {
  final List<String> notes = new ArrayList<>();
  Runnable atFinish = () -> {};

  void note(Object what) {
    notes.add(what + " at " + now());
  }

  /** Starts a process that first waits until this time. */
  void at(double time, Runnable body) {
    process(
        () -> {
          hold(time);
          body.run();
        });
  }

  void holdAsPlainDevs(double duration) {
    holdFor(duration);
  }

  Outcome run() {
    return Simulator.of(this).run();
  }

  static AbstractThrowableAssert<?, ?> assertFault(Consumer<Script> setUp) {
    Script script = new Script();
    setUp.accept(script);
    return assertThatThrownBy(script::run).isInstanceOf(ModelException.class);
  }

  @Override
  protected void finish() {
    atFinish.run();
  }
}
