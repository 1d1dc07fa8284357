package org.tactusrti.devsfederate.placement;

import java.util.List;

/**
 * A federate and models for it, as they were given and before any check.
 *
 * @param origin what an error about it starts with: its file and line, if it has them
 */
record FederateLine(String federate, List<String> paths, String origin) {}
