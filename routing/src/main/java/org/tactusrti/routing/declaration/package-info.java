/** Who publishes and who subscribes to what. */
@NullMarked
package org.tactusrti.routing.declaration;

import org.jspecify.annotations.NullMarked;
