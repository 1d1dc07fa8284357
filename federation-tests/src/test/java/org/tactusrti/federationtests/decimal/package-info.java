/**
 * A user's own time type: exact decimals, encoded in as many bytes as they have digits. No class
 * path names it as a provider until a test packs it into a jar.
 */
package org.tactusrti.federationtests.decimal;
