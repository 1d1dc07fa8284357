package org.tactusrti.cli.run;

import java.lang.reflect.InvocationTargetException;

/** A user's model cannot be made. It is unchecked because models are made in a supplier. */
public final class UnusableModel extends RuntimeException {
  UnusableModel(String reason) {
    super(reason);
  }

  /** Says what the user's own code threw, or what it lacks. */
  UnusableModel(String what, Throwable fault) {
    super(what + ": " + explain(fault), fault);
  }

  private static String explain(Throwable fault) {
    if (fault.getCause() != null
        && (fault instanceof InvocationTargetException
            || fault instanceof ExceptionInInitializerError)) {
      return explain(fault.getCause());
    } else if (fault instanceof NoClassDefFoundError
        && fault.getCause() instanceof ClassNotFoundException missing) {
      return "it needs the class " + missing.getMessage() + "; add that to --class-path";
    } else if (fault instanceof OutOfMemoryError) {
      return fault + "; give a larger -Xmx in JDK_JAVA_OPTIONS";
    }
    return fault.toString();
  }
}
