/** Holds the promise of {@code docs/api.md}: what is supported stays as it is. */
package org.tactusrti.federationtests.api;
