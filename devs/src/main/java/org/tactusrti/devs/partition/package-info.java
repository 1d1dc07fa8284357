/**
 * Finds where to cut a model: {@link Costs} from a {@link Profile} or from the user make a {@link
 * ModelTree}, which a {@link Partitioner} cuts. Nothing here recurses, since hierarchies can be
 * thousands deep.
 */
@NullMarked
package org.tactusrti.devs.partition;

import org.jspecify.annotations.NullMarked;
