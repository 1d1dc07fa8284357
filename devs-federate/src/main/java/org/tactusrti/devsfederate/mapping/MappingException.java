package org.tactusrti.devsfederate.mapping;

import org.jspecify.annotations.Nullable;

/** A port and the FOM do not fit. The message starts with the port and the FOM's class. */
public final class MappingException extends RuntimeException {
  MappingException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
