package org.tactusrti.cli;

import org.apache.logging.log4j.LogManager;

/** Sets up the log of a daemon, and of its FedExec processes, which inherit Log4j's properties. */
final class Logging {
  private static final String PROVIDER = "log4j.provider";

  private Logging() {}

  /** Call it before anything logs. */
  static void startForDaemon() {
    System.setProperty(PROVIDER, "org.apache.logging.log4j.core.impl.Log4jProvider");
    var unused = LogManager.getContext(false);
    // A FedExec pays for starting Log4j Core only if the user has a configuration for it.
    if (System.getProperty("log4j2.configurationFile") == null) {
      System.clearProperty(PROVIDER);
      System.setProperty("log4j2.simplelogLevel", "INFO");
    }
  }
}
