/**
 * FOM modules and the object model they merge into. {@link org.tactusrti.objectmodel.FomModule} is
 * one file in any of the four syntaxes; {@link org.tactusrti.objectmodel.ObjectModel} is a MIM and
 * a sequence of modules, with a handle for every name. Both are immutable, and need only the JDK.
 */
@NullMarked
package org.tactusrti.objectmodel;

import org.jspecify.annotations.NullMarked;
