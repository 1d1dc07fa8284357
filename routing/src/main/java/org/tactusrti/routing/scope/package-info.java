/**
 * Object instances, which federates know each, and which of its attributes each has in scope. Scope
 * is worked out when a subscription, a region or an owner changes, so routing an update looks at no
 * region.
 */
@NullMarked
package org.tactusrti.routing.scope;

import org.jspecify.annotations.NullMarked;
