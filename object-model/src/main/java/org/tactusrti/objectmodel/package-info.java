/**
 * FOM modules and the object model they merge into. {@link org.tactusrti.objectmodel.FomModule} is
 * one file in any of the four syntaxes; {@link org.tactusrti.objectmodel.ObjectModel} is a MIM and
 * a sequence of modules, with a handle for every name. Both are immutable, and need only the JDK.
 *
 * <p>Every process loads a model soon after its JVM starts. So reading, decoding and merging avoid
 * lambdas, streams, regular expressions and the generated methods of records, which are slow to
 * start.
 */
@NullMarked
package org.tactusrti.objectmodel;

import org.jspecify.annotations.NullMarked;
