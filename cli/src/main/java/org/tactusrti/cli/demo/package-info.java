/**
 * {@code tactus demo}: runs the examples, and explains their results. To add one, name it and its
 * options in {@link org.tactusrti.cli.demo.DemoCommand}.
 */
@NullMarked
package org.tactusrti.cli.demo;

import org.jspecify.annotations.NullMarked;
