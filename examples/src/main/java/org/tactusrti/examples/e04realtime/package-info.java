/** Example 4: a controller in RT-DEVS holds the level of a tank, which lives in another process. */
@NullMarked
package org.tactusrti.examples.e04realtime;

import org.jspecify.annotations.NullMarked;
