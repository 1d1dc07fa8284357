/**
 * Answers an operator: where each federate stands, who holds whom back, and which classes and
 * objects there are.
 */
@NullMarked
package org.tactusrti.fedexec.edge.operator;

import org.jspecify.annotations.NullMarked;
