/**
 * What a GALT algorithm implements, and the values it works with. An algorithm needs this package
 * and nothing else of Tactus.
 *
 * <p>An algorithm implements {@link GaltAlgorithm}, {@link GaltMember} and {@link GaltCoordinator}.
 * Tactus implements the other interfaces, and may add methods to them.
 */
@NullMarked
package org.tactusrti.time.galt;

import org.jspecify.annotations.NullMarked;
