/** The management object model's datatypes, handles among them, as plain bytes. */
@NullMarked
package org.tactusrti.objectmodel.mom;

import org.jspecify.annotations.NullMarked;
