package org.tactusrti.lrccore.command;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tactusrti.lrccore.service.HlaService;

/**
 * A federate's call of a service, in the core's own types. A handle is its number, or {@link
 * org.tactusrti.lrccore.service.Handle#NULL}. An adapter passes on a null that a federate should
 * not have given, so that the checks of the federate's state still come first.
 *
 * @param <R> what the service returns
 */
public interface Command<R> {
  /** Its row in the service table. */
  HlaService service();

  /** Its arguments in the standard's order, for a service report. */
  List<@Nullable Object> arguments();

  /** Hands over to the service. The federate is in the state that the table asks for. */
  void run(Invocation<R> call);
}
