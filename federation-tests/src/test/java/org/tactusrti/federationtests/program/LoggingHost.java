package org.tactusrti.federationtests.program;

import org.apache.logging.log4j.LogManager;

/** A {@link SilentFederation} inside a program that has a Log4j of its own. */
public final class LoggingHost {
  private LoggingHost() {}

  public static void main(String[] args) throws Exception {
    LogManager.getLogger("host").info("before");
    SilentFederation.main(args);
    LogManager.getLogger("host").info("after");
  }
}
