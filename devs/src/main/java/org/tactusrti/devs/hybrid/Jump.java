package org.tactusrti.devs.hybrid;

import java.util.function.Consumer;
import org.tactusrti.devs.Input;
import org.tactusrti.devs.Port;

/** An E/A converter: each event may read signals and {@link State#set} states. */
public final class Jump<T> extends Block {
  private final Input<T> port;
  private final Consumer<? super T> effect;

  /** Calls {@code effect} with each value that the port brings. */
  public Jump(Input<T> port, Consumer<? super T> effect) {
    this.port = port;
    this.effect = effect;
  }

  @Override
  Port<?> port() {
    return port;
  }

  @Override
  void receive() {
    port.forEach(effect);
  }
}
