package org.tactusrti.lrc;

import static java.util.Objects.requireNonNull;

import hla.rti1516e.MessageRetractionReturn;
import hla.rti1516e.RTIambassador;
import org.tactusrti.lrccore.command.Command;
import org.tactusrti.lrccore.service.RetractionKey;

/**
 * What the ambassador's service groups share. Each of their methods only makes a command and hands
 * it over. None repeats the standard's list of exceptions: see {@link StandardExceptions}.
 */
interface Calls extends RTIambassador {
  Lrc lrc();

  default void run(Command<?> command) {
    lrc().execute(command);
  }

  default <R> R ask(Command<R> command) {
    return requireNonNull(lrc().execute(command));
  }

  default MessageRetractionReturn send(Command<RetractionKey> command) {
    RetractionKey sent = lrc().execute(command);
    return new MessageRetractionReturn(
        sent != null, sent == null ? null : ApiValues.retraction(sent));
  }
}
