/**
 * Back-pressure: who may send how much, given who is behind. It knows only the weights of messages.
 */
@NullMarked
package org.tactusrti.routing.credit;

import org.jspecify.annotations.NullMarked;
