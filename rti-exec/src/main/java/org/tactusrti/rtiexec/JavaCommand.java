package org.tactusrti.rtiexec;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The start of the command line of a JVM that Tactus starts beside this one.
 *
 * @hidden
 */
public final class JavaCommand {
  /** Names the archive of loaded classes that the launcher has made for this class path. */
  private static final String ARCHIVE = "tactus.archive";

  /**
   * Holds {@code -X} options for every JVM that descends from this one. The tests use it, as a JVM
   * announces options from the environment on standard error.
   */
  private static final String OPTIONS = "tactus.options";

  private JavaCommand() {}

  /** The program as a user would start it, in a list that may be added to. */
  public static List<String> plain() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String options = System.getProperty(OPTIONS, "").strip();
    if (!options.isEmpty()) {
      command.addAll(List.of(options.split(" +(?=-X)", -1)));
      command.add("-D" + OPTIONS + "=" + options);
    }
    return command;
  }

  /** The same with the options that make it start quickly. */
  public static List<String> start() {
    List<String> command = plain();
    command.add("-XX:-UsePerfData");
    String archive = System.getProperty(ARCHIVE);
    if (archive != null) {
      command.addAll(List.of("-XX:SharedArchiveFile=" + archive, "-Xlog:cds*=off"));
    }
    return command;
  }

  /**
   * Whether the user has named a configuration for Log4j Core, in any of the ways that it reads.
   */
  public static boolean hasLogConfiguration() {
    return System.getProperty("log4j2.configurationFile") != null
        || System.getProperty("log4j.configurationFile") != null
        || System.getenv("LOG4J_CONFIGURATION_FILE") != null;
  }

  /**
   * The collector for a JVM in which one thread does all the work, with a nursery small enough to
   * stay in the cache. None if the user's environment names one, as a JVM refuses to have two.
   */
  static List<String> collectorForOneThread(Map<String, String> environment) {
    for (String name : List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")) {
      String options = environment.get(name);
      if (options != null && Pattern.compile("-XX:\\+Use\\w+GC\\b").matcher(options).find()) {
        return List.of();
      }
    }
    return List.of("-XX:+UseSerialGC", "-Xmn16m");
  }
}
