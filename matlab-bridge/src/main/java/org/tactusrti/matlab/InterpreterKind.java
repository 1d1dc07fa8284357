package org.tactusrti.matlab;

import java.util.List;

/** The two interpreters, and how each is made to read commands from standard input. */
enum InterpreterKind {
  OCTAVE("Octave", "octave-cli", "--quiet", "--norc", "--no-history", "--no-line-editing"),
  MATLAB("MATLAB", "matlab", "-nodesktop", "-nosplash");

  final String title;
  private final String usualProgram;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
  final List<String> options;

  InterpreterKind(String title, String usualProgram, String... options) {
    this.title = title;
    this.usualProgram = usualProgram;
    this.options = List.of(options);
  }

  String variable() {
    return "TACTUS_" + name();
  }

  String program() {
    String named = System.getenv(variable());
    return named == null || named.isBlank() ? usualProgram : named;
  }
}
