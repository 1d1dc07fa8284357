package org.tactusrti.federationtests.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Lets a test hold a program at a point, through the program's standard input. */
final class Console {
  private static final BufferedReader INPUT =
      new BufferedReader(new InputStreamReader(System.in, UTF_8));

  private Console() {}

  /** Prints a line, and waits to be told to go on. */
  static void pause(String line) throws IOException {
    System.out.println(line);
    if (INPUT.readLine() == null) {
      throw new IOException("the test has gone");
    }
  }
}
