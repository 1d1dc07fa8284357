package org.tactusrti.cli.demo;

import java.util.List;

/** An example made of plain HLA federates, as {@code tactus demo} runs it. */
public interface Demo {

  /**
   * One process. It finds the daemon through {@code TACTUS_RTI}, and prints a line for each {@link
   * Trace.Entry}.
   */
  record Federate(String name, Class<?> mainClass, List<String> arguments) {}

  /** The model's own results: a record, whose components become keys of the JSON object. */
  interface Results {
    String sentence();
  }

  /** What a newcomer needs in order to follow the account. */
  String introduction();

  List<Federate> federates(long seed);

  Results results(Trace trace);
}
