/** Support services: between names, handles and the object model. All are answered locally. */
@NullMarked
package org.tactusrti.lrc.support;

import org.jspecify.annotations.NullMarked;
