/**
 * Draws panels of lines into a PNG, with no display, and columns as text. Only {@code Chart} knows
 * JFreeChart, and it is loaded when a plot is written and no sooner.
 */
@NullMarked
package org.tactusrti.cli.plot;

import org.jspecify.annotations.NullMarked;
