package org.tactusrti.devsfederate.placement;

/**
 * One model, placed on one federate.
 *
 * @param origin what an error about it starts with: its file and line, if it has them
 */
record Entry(String federate, String path, String origin) {}
