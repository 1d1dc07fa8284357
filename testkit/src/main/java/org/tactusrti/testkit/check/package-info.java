/**
 * The simulator's judge. It sees only what federates called and were told, works in plain numbers,
 * and shares no code with TIME or any GALT algorithm.
 */
@NullMarked
package org.tactusrti.testkit.check;

import org.jspecify.annotations.NullMarked;
