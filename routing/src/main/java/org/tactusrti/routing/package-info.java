/**
 * Who receives what: subscriptions, regions, scope and credit. The FedExec and the LRC both use
 * this module, so it knows no frames or links. This package has the collections that the others
 * share.
 */
@NullMarked
package org.tactusrti.routing;

import org.jspecify.annotations.NullMarked;
