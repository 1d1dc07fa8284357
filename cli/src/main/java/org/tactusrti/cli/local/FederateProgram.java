package org.tactusrti.cli.local;

import java.util.List;

/**
 * One process. It finds the daemon through {@code TACTUS_RTI}, and prints a line for each {@link
 * Trace.Entry}.
 */
public record FederateProgram(String name, Class<?> mainClass, List<String> arguments) {}
